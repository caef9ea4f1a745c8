//! Data in an address: a version, a dot, and JSON that is deflated and in Base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::{MAX_BYTES, TOO_LONG};

const VERSION: u32 = 1;
const CUT_SHORT: &str = "the link is cut short or damaged. Mail programs break long links, so \
                         check that all of it was copied";

pub(crate) fn pack(json: &str) -> Result<String, &'static str> {
    if json.len() > MAX_BYTES {
        return Err("a link has a limit of 16 MB before it is packed");
    }
    let bytes = miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 8);
    Ok(format!("{VERSION}.{}", URL_SAFE_NO_PAD.encode(bytes)))
}

/// What mail programs add is passed over: line breaks, quotation marks, and a sentence's full stop.
pub(crate) fn unpack(text: &str) -> Result<String, String> {
    let (version, data) = text.trim().split_once('.').ok_or(CUT_SHORT)?;
    if version.parse::<u32>().map_err(|_| CUT_SHORT)? > VERSION {
        return Err(format!("the link was made by a newer version of comte (format {version})"));
    }
    let mut data = data.replace(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_', "");
    data.truncate(2 * MAX_BYTES);
    let bytes = URL_SAFE_NO_PAD.decode(data).map_err(|_| CUT_SHORT)?;
    match decompress_to_vec_zlib_with_limit(&bytes, MAX_BYTES) {
        Ok(json) => Ok(String::from_utf8(json).map_err(|_| CUT_SHORT)?),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(TOO_LONG.into()),
        Err(_) => Err(CUT_SHORT.into()),
    }
}
