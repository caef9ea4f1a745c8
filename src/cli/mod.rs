//! The command line. This module is public only for the binary, and is no part of the library.

mod color;
mod convert;
mod identify;
mod input;
mod invariants;
mod moves;
mod progress;
mod reidemeister;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::time::Duration;

use clap::{Args, Parser, Subcommand};

use crate::notation::{self, Notation, Reading};
use crate::{Budget, OutOfBudget, ReadError, Target};

/// Knot theory for self-indexed graphs.
#[derive(Parser)]
#[command(name = "comte", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    options: Options,
}

const AFTER_HELP: &str = "\
Examples:
  comte invariants '[[1,5,2,4],[3,1,4,6],[5,3,6,2]]'
  comte color 'a -c,1-> b; b -a,1-> c; c -b,1-> a' --by octahedron
  comte identify 'braid: 1 -2 1 -2'
  comte convert 8_19 --to tikz
  comte moves 'a -a,1-> b; b -c,1-> a' --json

Exit status: 0 done, 2 bad input, 3 out of budget.";

#[derive(Subcommand)]
enum Command {
    /// Print the graph and its invariants
    Invariants {
        #[command(flatten)]
        input: Input,
        /// Compute only these
        #[arg(long, value_name = "KEY", value_delimiter = ',', ignore_case = true)]
        only: Vec<invariants::Key>,
    },
    /// Count the colorings by a quandle or a graph, and sum their weights
    Color {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        palette: color::Palette,
    },
    /// List every R0, R1, R2 and R3 that removes an arrow, with its result
    Moves {
        #[command(flatten)]
        input: Input,
    },
    /// List a diagram's Reidemeister moves, each translated into comte moves
    Reidemeister {
        #[command(flatten)]
        input: Input,
        /// List those that add crossings too
        #[arg(long)]
        all: bool,
    },
    /// Write the input in another format
    Convert {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        output: convert::Output,
    },
    /// Print a link's Jones and Conway polynomials, and the table's entries that have the same
    Identify {
        #[command(flatten)]
        input: Input,
    },
}

#[derive(Args)]
struct Input {
    /// A file, - for standard input, or the graph or code itself
    input: String,
}

#[derive(Args)]
struct Options {
    /// Print JSON
    #[arg(long, global = true)]
    json: bool,
    /// Take each line as an input of its own, and print a line of JSON for it
    #[arg(long, global = true)]
    each_line: bool,
    /// Read this notation, instead of detecting it
    #[arg(long, global = true, value_name = "NOTATION", ignore_case = true)]
    from: Option<Notation>,
    /// Take the mirror image of the link
    #[arg(long, global = true)]
    mirror: bool,
    /// Give up on an input after this long
    #[arg(long, global = true, value_name = "S", default_value = "60", value_parser = seconds)]
    seconds: Duration,
    /// Give up on an input whose tables would take more memory than this
    #[arg(long, global = true, value_name = "MB", default_value = "1000")]
    megabytes: u32,
}

impl Options {
    fn chosen_image(&self, reading: Reading, place: &str) -> Result<Reading, Failure> {
        if reading.mirror_was_chosen {
            let verb = if self.mirror { "is taken, for" } else { "can be had with" };
            eprintln!("note: {place}The mirror image of that {verb} --mirror.");
        }
        if !self.mirror {
            return Ok(reading);
        }
        let refusal = || format!("{place}--mirror needs a link diagram, not a graph");
        reading.mirrored().ok_or_else(|| Failure::BadInput(refusal()))
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|number| Duration::try_from_secs_f64(number).ok());
    duration.ok_or("expected a number of seconds, such as 2.5")
}

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    BadInput(String),
    #[error("{0}")]
    OutOfBudget(String),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

impl Failure {
    fn status(&self) -> u8 {
        match self {
            Self::BadInput(_) | Self::Output(_) => 2,
            Self::OutOfBudget(_) => 3,
        }
    }

    fn unfinished(what: &str, cause: OutOfBudget) -> Self {
        let option = if cause == OutOfBudget::Time { "--seconds" } else { "--megabytes" };
        Self::OutOfBudget(format!("no answer for {what}: {cause}; raise {option}"))
    }
}

/// One input, and how to answer it.
struct Job<'a> {
    reading: Reading,
    budget: Budget,
    json: bool,
    out: &'a mut dyn Write,
}

impl Job<'_> {
    fn print_json(&mut self, value: &impl serde::Serialize) -> Result<(), Failure> {
        serde_json::to_writer(&mut *self.out, value).map_err(io::Error::from)?;
        Ok(writeln!(self.out)?)
    }
}

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let mut out = BufWriter::new(io::stdout().lock());
    let outcome = Arguments::parse_from(input::arguments())
        .run(&mut out)
        .and_then(|status| Ok(out.flush().map(|()| status)?));
    match outcome {
        Ok(status) => status.into(),
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            eprintln!("error: {failure}");
            failure.status().into()
        }
    }
}

impl Arguments {
    fn run(&self, out: &mut dyn Write) -> Result<u8, Failure> {
        let (Command::Invariants { input, .. }
        | Command::Color { input, .. }
        | Command::Moves { input }
        | Command::Convert { input, .. }
        | Command::Identify { input }
        | Command::Reidemeister { input, .. }) = &self.command;
        let input = input::load(&input.input)?;
        let target = match &self.command {
            Command::Color { palette, .. } => Some(palette.load()?),
            _ => None,
        };
        if !self.options.each_line {
            let reading = notation::read_as(&input.text, self.options.from);
            return self
                .answer(reading.map_err(|error| input.explain(&error))?, target.as_ref(), "", out)
                .map(|()| 0);
        }
        let mut status = 0;
        for (line, number) in input.lines().zip(1..).filter(|(line, _)| !notation::is_blank(line)) {
            let outcome = notation::read_as(line, self.options.from)
                .map_err(|error| Failure::BadInput(ReadError { line: number, ..error }.to_string()))
                .and_then(|reading| {
                    self.answer(reading, target.as_ref(), &format!("line {number}: "), out)
                });
            match outcome {
                Ok(()) => {}
                Err(failure @ Failure::Output(_)) => return Err(failure),
                Err(failure) => {
                    writeln!(out, "{}", serde_json::json!({ "error": failure.to_string() }))?;
                    status = status.max(failure.status());
                }
            }
        }
        Ok(status)
    }

    fn answer(
        &self,
        reading: Reading,
        target: Option<&Target>,
        place: &str,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        if reading.graph.vertices().len() == 0 {
            return Err(Failure::BadInput(format!("{place}the input holds no graph and no code")));
        }
        reading.graph.check_balance().map_err(|e| Failure::BadInput(format!("{place}{e}")))?;
        for note in &reading.notes {
            eprintln!("note: {place}{note}");
        }
        let reading = self.options.chosen_image(reading, place)?;
        let budget = progress::budget(self.options.seconds, self.options.megabytes);
        let job = Job { reading, budget, json: self.options.json || self.options.each_line, out };
        match &self.command {
            Command::Invariants { only, .. } => invariants::run(job, only),
            Command::Color { .. } => color::run(job, target.expect("it was loaded")),
            Command::Convert { output, .. } => convert::run(job, output, self.options.each_line),
            Command::Identify { .. } => identify::run(job),
            Command::Moves { .. } => moves::run(job),
            Command::Reidemeister { all, .. } => reidemeister::run(job, *all),
        }
    }
}
