//! Telling UTF-16 and UTF-32 from UTF-8.

pub(crate) enum WideEncoding {
    Utf16,
    Utf32,
}

impl WideEncoding {
    /// Goes by the byte-order mark, or else by the zero bytes of ASCII text.
    pub(crate) fn of(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Some(Self::Utf32),
            [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => Some(Self::Utf16),
            _ if is_padded_ascii(bytes, 4) => Some(Self::Utf32),
            _ if is_padded_ascii(bytes, 2) => Some(Self::Utf16),
            _ => None,
        }
    }
}

/// Whether most of the first code units, each `width` bytes wide, are one byte and zeros.
fn is_padded_ascii(bytes: &[u8], width: usize) -> bool {
    const SAMPLE: usize = 512;
    let is_padded = |unit: &&[u8]| unit.iter().filter(|&&byte| byte != 0).count() == 1;
    let units = bytes.chunks_exact(width).take(SAMPLE);
    bytes.len().is_multiple_of(width)
        && bytes.iter().take(width).any(|&byte| byte == 0)
        && units.len() > 1
        && 2 * units.clone().filter(is_padded).count() > units.len()
}
