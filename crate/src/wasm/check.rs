//! The binding of `check`, which the element does not need.

use super::convert::{JsResult, packing_from, to_js};
use super::instance::Instance;
use crate::Violation;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The first rule that a packing breaks. `rectangle` and `other` index the rectangles, and `point`
/// indexes the points.
#[derive(Serialize, Tsify)]
#[serde(tag = "code", rename_all = "kebab-case")]
pub enum RuleViolation {
    Flat { rectangle: usize },
    LeavesBox { rectangle: usize },
    NoSuchAnchor { rectangle: usize },
    NotAnchored { rectangle: usize },
    AnchorReused { rectangle: usize, other: usize },
    Overlap { rectangle: usize, other: usize },
    NotEmpty { rectangle: usize, point: usize },
}

/// Whether a packing is legal, and what it covers. An illegal packing covers 0.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Verdict {
    legal: bool,
    reason: Option<String>,
    violation: Option<RuleViolation>,
    covered_area: f64,
    coverage: f64,
}

#[wasm_bindgen]
impl Instance {
    /// Throws for invalid points, and not for an illegal packing.
    pub fn check(&self, packing: &[f64]) -> JsResult<Ts<Verdict>> {
        let packing = packing_from(packing);
        let result = crate::check(self.raw_points(), self.bounds, &packing, self.anchoring);
        let covered_area = result.map_or(0.0, |_| crate::cover::covered_area(&packing));
        Ok(to_js(&Verdict {
            legal: result.is_ok(),
            reason: result.err().map(|violation| violation.to_string()),
            violation: result.err().map(RuleViolation::try_from).transpose()?,
            covered_area,
            coverage: (covered_area / self.bounds.area()).min(1.0),
        }))
    }
}

impl TryFrom<Violation> for RuleViolation {
    type Error = crate::Error;

    fn try_from(violation: Violation) -> Result<Self, Self::Error> {
        Ok(match violation {
            Violation::BadPoints(error) => return Err(error),
            Violation::Flat { rectangle } => Self::Flat { rectangle },
            Violation::LeavesBox { rectangle } => Self::LeavesBox { rectangle },
            Violation::NoSuchAnchor { rectangle } => Self::NoSuchAnchor { rectangle },
            Violation::NotAnchored { rectangle } => Self::NotAnchored { rectangle },
            Violation::AnchorReused { rectangle, other } => Self::AnchorReused { rectangle, other },
            Violation::Overlap { rectangle, other } => Self::Overlap { rectangle, other },
            Violation::NotEmpty { rectangle, point } => Self::NotEmpty { rectangle, point },
        })
    }
}
