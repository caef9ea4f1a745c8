//! Splits CSV and TSV into cells.

pub(super) struct Record {
    /// Where it starts, counted from 1.
    pub line: usize,
    /// Without the spaces around them.
    pub cells: Vec<String>,
}

impl Record {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    /// Up to its last cell that holds anything.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}

/// Those that hold anything but a comment. Lines end in `\n`.
pub(super) fn records(text: &str, delimiter: u8) -> impl Iterator<Item = Record> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter);
    let reader = builder.from_reader(text.as_bytes());

    // Text in memory cannot fail to be read.
    let records = reader.into_records().flatten().map(move |record| {
        let (byte, line) =
            record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
        // The reader counts from before the empty lines that it passes over.
        let skipped = text[byte..].bytes().take_while(|&byte| byte == b'\n').count();
        Record { line: line + skipped, cells: cells(&record, delimiter) }
    });
    records.filter(|record| record.width() > 0 && !is_comment(record))
}

/// A lone `#` heads a column of row numbers.
fn is_comment(record: &Record) -> bool {
    let is_fence = record.cell(0).starts_with("```");
    is_fence || (record.cell(0).starts_with('#') && (record.cell(0) != "#" || record.width() == 1))
}

/// A code that nobody put in quotation marks is still one cell, as far as its brackets reach.
fn cells(record: &csv::StringRecord, delimiter: u8) -> Vec<String> {
    let (mut cells, mut open) = (Vec::<String>::new(), 0);
    for field in record {
        match cells.last_mut().filter(|_| open > 0) {
            Some(cell) => cell.extend([char::from(delimiter)].into_iter().chain(field.chars())),
            None => cells.push(field.into()),
        }
        open = (open + field.matches(['[', '(', '{']).count())
            .saturating_sub(field.matches([']', ')', '}']).count());
    }
    if open > 0 {
        cells = record.iter().map(String::from).collect();
    }

    // After a space, the reader keeps the quotation marks.
    let bare = |cell: &String| {
        let cell = cell.trim();
        cell.strip_prefix('"')
            .and_then(|cell| cell.strip_suffix('"'))
            .unwrap_or(cell)
            .trim()
            .to_owned()
    };
    cells.iter().map(bare).collect()
}
