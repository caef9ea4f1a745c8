//! What the page's address can ask for: `#open=CODE` and `#share=DATA`.

use percent_encoding::percent_decode_str;

use super::link::{self, LinkError};
use crate::course::Workspace;
use crate::formats::packing::PackingError;

const OPEN: &str = "#open=";
const SHARE: &str = "#share=";

pub enum Request {
    Code(String),
    Shared(Result<Box<Workspace>, LinkError>),
}

impl Request {
    /// The fragment starts with its `#`.
    pub fn of_fragment(fragment: &str) -> Option<Self> {
        let decoded = |text| percent_decode_str(text).decode_utf8_lossy();
        if let Some(code) = fragment.strip_prefix(OPEN) {
            return Some(Self::Code(decoded(code).into()));
        }
        let data = decoded(fragment.strip_prefix(SHARE)?);
        Some(Self::Shared(link::read(&data).map(Box::new)))
    }

    /// For a link that was pasted, which may have been made by a copy of the page at another place.
    pub fn of_pasted(text: &str) -> Option<Self> {
        let (page, fragment) = text.split_at(text.find(SHARE)?);
        let is_address = page.contains("://") && !page.trim().contains('\n');
        Self::of_fragment(fragment).filter(|_| is_address)
    }
}

/// The end of the address that opens the workspace.
pub fn fragment_of(workspace: &Workspace) -> Result<String, PackingError> {
    Ok(format!("{SHARE}{}", link::write(workspace)?))
}
