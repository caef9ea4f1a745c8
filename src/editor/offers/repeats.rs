//! Keeps two entries of a tray from reading the same.

#[derive(Default)]
pub struct Repeats(Vec<(String, String)>);

impl Repeats {
    /// The words, with a number if an entry with this title has had them before.
    pub fn numbered(&mut self, title: &str, words: String) -> String {
        let earlier = self.0.iter().filter(|seen| seen.0 == title && seen.1 == words).count();
        self.0.push((title.to_owned(), words.clone()));
        if earlier == 0 { words } else { format!("{words}, no.\u{a0}{}", earlier + 1) }
    }
}
