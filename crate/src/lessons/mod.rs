//! What the page's teaching views compute. None of it ships in the embedded element.

pub(crate) mod methods;
pub(crate) mod puzzle;
pub(crate) mod strings;
pub(crate) mod trace;
pub(crate) mod travel;
