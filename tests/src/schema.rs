//! The CDDL schema of the manual.

use cddl_cat::context::BasicContext;

/// `docs/certificate.cddl`, read once.
pub struct Schema(BasicContext);

impl Schema {
    pub fn load() -> Schema {
        let text = std::fs::read_to_string(crate::root().join("docs/certificate.cddl")).unwrap();
        Schema(BasicContext::new(cddl_cat::flatten::flatten_from_str(&text).unwrap()))
    }

    /// Whether the bytes are a certificate file in CBOR.
    pub fn validate(&self, bytes: &[u8]) -> Result<(), String> {
        let value = ciborium::from_reader(bytes).map_err(|error| error.to_string())?;
        cddl_cat::validate_cbor(&self.0.rules["file"], &value, &self.0).map_err(|e| e.to_string())
    }
}
