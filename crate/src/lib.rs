#![doc = include_str!("../README.md")]

mod bounds;
mod check;
mod cover;
mod error;
mod exact;
mod general;
mod grid;
mod improve;
#[cfg(feature = "wasm-full")]
mod lessons;
mod linear;
mod live;
mod radix;
mod search;
mod shapes;
mod side;
mod walls;
#[cfg(feature = "wasm")]
mod wasm;
mod work;

pub use bounds::Bounds;
pub use check::{Violation, check};
pub use error::Error;
pub use general::solve_general;
pub use grid::{Cell, FullCover, Grid, GridLine};
pub use improve::{Room, Slide, Step, StepKind, improve};
pub use linear::{Rule, Solution, solve};
pub use live::LiveSolver;
pub use search::{GeneralSolution, MAX_GENERAL_POINTS, Search};
pub use shapes::{AnchoredRect, Anchoring, Point, Rect};
pub use side::Side;
pub use walls::Wall;

/// The most points that any function accepts.
pub const MAX_POINTS: usize = 10_000_000;
