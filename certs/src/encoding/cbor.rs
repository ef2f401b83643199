//! CBOR: the limits are checked before anything is built, and only one spelling is accepted.

use super::{DecodeError, LONG, MAX_DEPTH, MAX_ITEMS, MAX_LONG_DIGITS};
use super::{Stored, invalid};
use ciborium_ll::{Decoder, Header, simple};
use serde::{Serialize, de::DeserializeOwned};

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).expect("writing to memory does not fail");
    bytes
}

pub fn decode<C: Serialize + DeserializeOwned>(bytes: &[u8]) -> Result<Vec<C>, DecodeError> {
    scan(bytes, usize::MAX, "")?;
    let refuse_at = |offset, reason: &str| {
        scan(bytes, offset, reason).err().unwrap_or_else(|| invalid("the end", reason))
    };
    let mut rest = bytes;
    let stored: Stored<Vec<C>> = ciborium::from_reader(&mut rest).map_err(|error| {
        let last_read = (bytes.len() - rest.len()).saturating_sub(1);
        match error {
            ciborium::de::Error::Semantic(_, reason) => refuse_at(last_read, &reason),
            _ => refuse_at(last_read, "an item has the wrong shape, or a text is not UTF-8"),
        }
    })?;
    // ciborium is lenient: it takes the surplus of a tuple for the items that follow, say.
    let canonical = encode(&stored);
    if canonical != bytes {
        let same = canonical.iter().zip(bytes).take_while(|(a, b)| a == b).count();
        let reason = "not in canonical form: wrong length, order of fields or spelling of a number";
        return Err(refuse_at(same, reason));
    }
    Ok(stored.certificates)
}

fn header(rest: &mut &[u8]) -> Option<Header> {
    Decoder::from(rest).pull().ok()
}

/// Every version of the format is a map that starts with its number.
pub fn format(mut rest: &[u8]) -> Option<u64> {
    header(&mut rest)?;
    match header(&mut rest.strip_prefix(b"\x66format")?)? {
        Header::Positive(format) => Some(format),
        _ => None,
    }
}

/// A list or map that is being read. A map's keys count as items.
struct Open<'a> {
    length: usize,
    done: usize,
    key: Option<&'a [u8]>,
}

/// Checks the syntax and the limits in constant memory. It also names places: the item that
/// holds the offset `stop` is refused for `reason`.
fn scan(bytes: &[u8], stop: usize, reason: &str) -> Result<(), DecodeError> {
    const CUT: &str = "the file is cut short or damaged";
    let (mut rest, mut open, mut digits) = (bytes, Vec::<Open>::new(), 0);
    for _ in 0..MAX_ITEMS {
        let mut item = Open { length: 0, done: 0, key: None };
        match header(&mut rest).ok_or_else(|| refuse(&open, CUT))? {
            Header::Positive(_) | Header::Negative(_) => {}
            Header::Simple(simple::FALSE | simple::TRUE | simple::NULL) => {}
            Header::Array(Some(length)) => item.length = length,
            Header::Map(Some(entries)) => {
                item = Open { length: entries.saturating_mul(2), done: 0, key: Some(b"") }
            }
            Header::Text(Some(length)) => {
                let text = rest.split_off(..length).ok_or_else(|| refuse(&open, CUT))?;
                if length > LONG && text.iter().all(|c| b"0123456789+-_/".contains(c)) {
                    digits += length;
                }
                if let Some(Open { key: Some(key), done, .. }) = open.last_mut()
                    && *done % 2 == 0
                {
                    *key = text;
                }
            }
            _ => return Err(refuse(&open, "the format does not use this kind of CBOR item")),
        }
        if bytes.len() - rest.len() > stop {
            return Err(refuse(&open, reason));
        }
        if digits > MAX_LONG_DIGITS {
            let reason = format!("long numbers have more than {MAX_LONG_DIGITS} digits in all");
            return Err(refuse(&open, &reason));
        }
        if item.length > 0 {
            if open.len() == MAX_DEPTH {
                return Err(refuse(&open, &format!("nested more than {MAX_DEPTH} deep")));
            }
            open.push(item);
            continue;
        }
        while let Some(parent) = open.last_mut() {
            parent.done += 1;
            if parent.done < parent.length {
                break;
            }
            open.pop();
        }
        if open.is_empty() {
            let end = bytes.len() - rest.len();
            return match rest {
                [] => Ok(()),
                _ => Err(invalid(&format!("byte {end}"), "there is data after the end")),
            };
        }
    }
    Err(refuse(&open, &format!("more than {MAX_ITEMS} items")))
}

fn refuse(open: &[Open], reason: &str) -> DecodeError {
    let step = |parent: &Open| match parent.key {
        Some(key) => format!(".{}", String::from_utf8_lossy(&key[..key.len().min(40)])),
        None => format!("[{}]", parent.done),
    };
    let path: String = open.iter().map(step).collect();
    invalid(if path.is_empty() { "the start" } else { &path }, reason)
}
