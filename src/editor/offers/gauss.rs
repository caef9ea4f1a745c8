//! The moves and swaps that the Gauss diagram allows.

use std::rc::Rc;

use crate::drawing::link::Diagram;
use crate::drawing::link::isotopy::MoveRequest;
use crate::editor::model::command::Command;
use crate::link::{Addition, Edge, Gap, GaussEdit, Transition};

/// Of each of moves, swaps of tails and swaps of heads. Selecting an arrow finds the others.
const MAX_LISTED: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct GaussOffer {
    pub title: String,
    /// Names stand between `$` signs.
    pub words: String,
    pub arrows: Vec<usize>,
    pub command: Command,
}

#[derive(Default)]
pub struct GaussOffers {
    pub all: Vec<GaussOffer>,
    /// What else can be done, in a sentence.
    pub remark: &'static str,
}

/// What the user has picked on the Gauss diagram.
#[derive(Clone, Copy, PartialEq)]
pub enum Focus {
    /// The selected one, if there is one.
    Arrow(Option<usize>),
    Place(Gap),
    /// Within one gap, the gaps alone do not tell which place comes first.
    Places {
        over: Gap,
        under: Gap,
        over_first: bool,
    },
}

impl GaussOffers {
    pub fn new(diagram: &Diagram, focus: Focus) -> Self {
        match focus {
            Focus::Arrow(arrow) => moves_and_swaps(diagram, arrow),
            Focus::Place(gap) => kinks(diagram, gap),
            Focus::Places { over, under, over_first } => pushes(diagram, over, under, over_first),
        }
    }
}

fn offer(made: Transition, words: String) -> GaussOffer {
    let arrows = made.larger.crossings_of(made.site).into_iter().filter(|_| !made.adds).collect();
    let title = made.site.kind().to_string();
    GaussOffer {
        title,
        words,
        arrows,
        command: Command::Reidemeister(MoveRequest::Gauss(Rc::new(made))),
    }
}

/// Both ways of each of two choices.
const CHOICES: [[bool; 2]; 4] = [[true, true], [true, false], [false, true], [false, false]];

fn kinks(diagram: &Diagram, gap: Gap) -> GaussOffers {
    let all = CHOICES.map(|[over_first, positive]| {
        let (sign, end) =
            (if positive { "+" } else { "−" }, if over_first { "tail" } else { "head" });
        let made = diagram.gauss().adding(Addition::Kink { gap, over_first, positive });
        offer(made, format!("{sign} kink, {end} first"))
    });
    GaussOffers { all: all.to_vec(), remark: "For a II, click a second place, for the two heads." }
}

fn pushes(diagram: &Diagram, over: Gap, under: Gap, over_first: bool) -> GaussOffers {
    let all = CHOICES.map(|[parallel, positive]| {
        let addition = Addition::Bigon { over, under, over_first, parallel, positive };
        let way = if parallel { "parallel" } else { "opposed" };
        offer(
            diagram.gauss().adding(addition),
            format!("{way} strands, {}", if positive { "+ −" } else { "− +" }),
        )
    });
    GaussOffers {
        all: all.to_vec(),
        remark: "The tails go to the first place, and the heads to the second.",
    }
}

fn moves_and_swaps(diagram: &Diagram, arrow: Option<usize>) -> GaussOffers {
    let gauss = diagram.gauss();
    let name = |Edge { component, index }| {
        diagram.names()[gauss.arc_of(Gap { component, index: index + 1 })].as_str()
    };
    let is_wanted = |arrows: &[usize]| arrow.is_none_or(|arrow| arrows.contains(&arrow));
    let moves = gauss.simplifying_moves().map(|made| {
        let arcs: Vec<&str> = made.site.edges().into_iter().map(name).collect();
        offer(made, words_for_arcs(&arcs))
    });
    let swaps = |tails: bool| {
        gauss.swaps(tails).map(move |edge| GaussOffer {
            title: if tails { "Welded" } else { "Edit" }.into(),
            words: format!(
                "swap {} ${}$",
                if tails { "tails on" } else { "the heads of" },
                name(edge)
            ),
            arrows: gauss.ends(edge).map(|end| end.crossing).to_vec(),
            command: Command::EditGauss(GaussEdit::Swap(edge)),
        })
    };
    let mut offers = GaussOffers {
        all: Vec::new(),
        remark: "Drag between two places on the circles for an arrow, or click one for a I or II.",
    };
    let kinds: [Box<dyn Iterator<Item = GaussOffer>>; 3] =
        [Box::new(moves), Box::new(swaps(true)), Box::new(swaps(false))];
    for kind in kinds {
        let mut wanted = kind.filter(|offer| is_wanted(&offer.arrows));
        offers.all.extend(wanted.by_ref().take(MAX_LISTED));
        if wanted.next().is_some() {
            offers.remark = "There are more. Select an arrow to see its own.";
        }
    }
    offers
}

/// A move that removes crossings, or a III, by the arcs round its site from the top down.
pub fn words_for_arcs(arcs: &[&str]) -> String {
    match arcs {
        [top, middle, bottom] => format!("${bottom}$ past ${top}$ and ${middle}$"),
        [over, under] => format!("${under}$ out from under ${over}$"),
        arcs => format!("undo the kink of ${}$", arcs.concat()),
    }
}
