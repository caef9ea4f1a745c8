//! Any question at all, as one type that can be sent to a worker or kept in the cache.

use std::any::Any;
use std::rc::Rc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::colorings::{Cocycles, NthColoring};
use super::lab::{
    DegreeSearch, Expansion, GroupGenerators, HomologyGroup, Integral, Kinds, NthCube, PairingSum,
    TakeCensus, ValueOnSum,
};
use super::panel::{Evaluate, ReducedMatrix};
use super::question::Question;
use super::searches::{Compare, Simplify};
use crate::{Budget, OutOfBudget};

macro_rules! jobs {
    ($($question:ident),* $(,)?) => {
        #[derive(Clone, PartialEq, Serialize, Deserialize)]
        pub(crate) enum Job {
            $($question($question)),*
        }

        $(impl From<$question> for Job {
            fn from(question: $question) -> Self {
                Self::$question(question)
            }
        })*

        impl Job {
            pub fn seconds(&self) -> Option<u32> {
                match self {
                    $(Self::$question(question) => question.seconds()),*
                }
            }

            #[cfg(feature = "web")]
            pub fn needs_the_large_table(&self) -> bool {
                match self {
                    $(Self::$question(question) => question.needs_the_large_table()),*
                }
            }

            /// Whoever asked knows the answer's type.
            pub fn answer(&self, budget: &Budget) -> Result<Rc<dyn Any>, OutOfBudget> {
                Ok(match self {
                    $(Self::$question(question) => Rc::new(question.answer(budget)?)),*
                })
            }

            /// Reads what [`Self::answer_into`] wrote.
            pub fn read_answer<'de, D: Deserializer<'de>>(
                &self,
                written: D,
            ) -> Result<Rc<dyn Any>, D::Error> {
                Ok(match self {
                    $(Self::$question(_) => {
                        Rc::new(<$question as Question>::Answer::deserialize(written)?)
                    }),*
                })
            }

            /// Writes the answer, for another thread.
            pub fn answer_into<S: Serializer>(
                &self,
                budget: &Budget,
                serializer: S,
            ) -> Result<Result<S::Ok, S::Error>, OutOfBudget> {
                Ok(match self {
                    $(Self::$question(question) => question.answer(budget)?.serialize(serializer)),*
                })
            }
        }
    };
}

jobs! {
    Evaluate, ReducedMatrix,
    NthColoring, Cocycles,
    Compare, Simplify,
    Kinds, NthCube, HomologyGroup, GroupGenerators, PairingSum, Integral, TakeCensus,
    Expansion, ValueOnSum, DegreeSearch,
}
