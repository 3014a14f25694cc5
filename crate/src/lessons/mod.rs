//! What the page's teaching views compute. None of it ships in the embedded element.

mod boxes;
pub(crate) mod count;
#[cfg(test)]
mod count_tests;
pub(crate) mod hole;
pub(crate) mod messy;
pub(crate) mod methods;
pub(crate) mod puzzle;
mod rng;
pub(crate) mod stray;
pub(crate) mod strings;
pub(crate) mod table;
pub(crate) mod trace;
pub(crate) mod travel;
