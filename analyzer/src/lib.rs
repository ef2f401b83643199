//! TermiCert: a termination prover for Prolog whose every answer is certified.
