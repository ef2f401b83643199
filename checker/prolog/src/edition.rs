//! Editions: the sets of models and tables. One that is released never changes.

/// A set of models and tables, which is true of certain releases of SWI-Prolog.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Edition {
    /// That of format 1.
    First = 1,
    /// It leaves open whatever differs between its releases.
    #[default]
    Second,
}

impl Edition {
    /// The edition of new certificates.
    pub const LATEST: Edition = Edition::Second;

    /// The edition that a certificate names.
    pub fn numbered(number: u32) -> Option<Edition> {
        [Edition::First, Edition::Second].into_iter().find(|edition| edition.number() == number)
    }

    /// Its number in a certificate.
    pub fn number(self) -> u32 {
        self as u32
    }

    /// The releases of SWI-Prolog that it was tested on.
    pub fn releases(self) -> &'static [&'static str] {
        match self {
            Edition::First => &["9.0.4"],
            Edition::Second => &["9.0.4", "10.1.10"],
        }
    }
}
