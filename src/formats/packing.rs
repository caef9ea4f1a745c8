//! JSON as text that fits in an address: a version, a dot, and the JSON deflated and in Base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use crate::notation::MAX_BYTES;

const VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub(crate) enum PackingError {
    #[error("a link has a limit of 16 MB before it is packed")]
    TooLong,
    #[error(
        "the link is cut short or damaged. Mail programs break long links, so check that all of \
         it was copied"
    )]
    CutShort,
    #[error("the link was made by a newer version of comte (format {0})")]
    Newer(u32),
}

pub(crate) fn pack(json: &str) -> Result<String, PackingError> {
    if json.len() > MAX_BYTES {
        return Err(PackingError::TooLong);
    }
    let bytes = compress_to_vec_zlib(json.as_bytes(), 8);
    Ok(format!("{VERSION}.{}", URL_SAFE_NO_PAD.encode(bytes)))
}

/// What mail programs add is passed over: line breaks, quotation marks, and a sentence's full stop.
pub(crate) fn unpack(text: &str) -> Result<String, PackingError> {
    let (version, data) = text.trim().split_once('.').ok_or(PackingError::CutShort)?;
    let version: u32 = version.parse().map_err(|_| PackingError::CutShort)?;
    if version > VERSION {
        return Err(PackingError::Newer(version));
    }

    let mut data = data.replace(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_', "");
    data.truncate(2 * MAX_BYTES);
    let bytes = URL_SAFE_NO_PAD.decode(data).map_err(|_| PackingError::CutShort)?;

    match decompress_to_vec_zlib_with_limit(&bytes, MAX_BYTES) {
        Ok(json) => String::from_utf8(json).map_err(|_| PackingError::CutShort),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(PackingError::TooLong),
        Err(_) => Err(PackingError::CutShort),
    }
}
