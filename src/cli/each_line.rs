//! `--each-line`: an answer for each line or row, which says where it is from and is sent at once.

use std::io::{self, Write};

use super::sheet::Row;
use super::{Failure, print_json};

/// `answer` prints one JSON object, and returns an exit status. The highest is returned.
pub(super) fn run(
    rows: impl Iterator<Item = Row>,
    out: &mut dyn Write,
    mut answer: impl FnMut(&Row, &mut Tagged) -> Result<u8, Failure>,
) -> Result<u8, Failure> {
    let mut status = 0;
    for row in rows {
        let mut tagged = Tagged { out, line: Some(row.line), name: row.name.clone() };
        let outcome = match &row.flaw {
            Some(flaw) => Err(Failure::BadInput(format!("line {}: {flaw}", row.line))),
            None => answer(&row, &mut tagged),
        };
        status = status.max(match outcome {
            Ok(status) => status,
            Err(failure @ Failure::Output(_)) => return Err(failure),
            Err(failure @ Failure::Unfinished(_)) => failure.status(),
            Err(failure @ (Failure::BadInput(_) | Failure::OutOfBudget(_))) => {
                print_json(&mut tagged, &serde_json::json!({ "error": failure.to_string() }))?;
                failure.status()
            }
        });
        out.flush()?;
    }
    Ok(status)
}

/// Puts `line` and `name` first into the JSON object that is written to it.
pub(super) struct Tagged<'a> {
    out: &'a mut dyn Write,
    /// Until it has been written.
    line: Option<usize>,
    pub name: Option<String>,
}

impl Write for Tagged<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let Some(line) = self.line.take_if(|_| bytes.starts_with(b"{")) else {
            return self.out.write(bytes);
        };
        write!(self.out, "{{\"line\":{line},")?;
        if let Some(name) = &self.name {
            write!(self.out, "\"name\":{},", serde_json::Value::from(name.as_str()))?;
        }
        Ok(1)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
