//! Comparisons of lengths and areas that are exact for all finite doubles.

use crate::Rect;
use std::cmp::Ordering;

/// `to − from` as its rounded value and the rounding error (Knuth's two-sum). Rounding is monotone,
/// so comparing these pairs in order compares the true differences.
#[inline]
pub(crate) fn difference(from: f64, to: f64) -> (f64, f64) {
    let rounded = to - from;
    let from_part = to - rounded;
    (rounded, (to - (rounded + from_part)) + (from_part - from))
}

/// Compares the total lengths of two lists of intervals as real numbers.
pub(crate) fn compare_total_lengths(a: &[[f64; 2]], b: &[[f64; 2]]) -> Ordering {
    let added = a.iter().flat_map(|&[low, high]| [high, -low]);
    let subtracted = b.iter().flat_map(|&[low, high]| [low, -high]);
    // Shewchuk's expansion: the parts sum to the total, and each outweighs all before it.
    let mut parts: Vec<f64> = Vec::new();
    for mut carry in added.chain(subtracted) {
        for part in &mut parts {
            (carry, *part) = difference(-*part, carry);
        }
        parts.push(carry);
        parts.retain(|&part| part != 0.0);
    }
    parts.last().map_or(Ordering::Equal, |largest| largest.total_cmp(&0.0))
}

/// Compares two areas as real numbers.
pub(crate) fn compare_areas(a: &Rect, b: &Rect) -> Ordering {
    let expand = |r: &Rect, sign: f64| {
        let (x0, x1) = (sign * r.x0, sign * r.x1);
        [(x1, r.y1), (x0, r.y0), (-x0, r.y1), (-x1, r.y0)].map(Term::product)
    };
    let mut terms = [expand(a, 1.0), expand(b, -1.0)];
    sign_of_sum(terms.as_flattened_mut())
}

/// The number `digits × 2^exponent`, with `|digits| < 2¹⁰⁶`.
#[derive(Clone, Copy)]
struct Term {
    digits: i128,
    exponent: u32,
}

impl Term {
    /// The exponents share one offset, which no sign depends on.
    fn product((a, b): (f64, f64)) -> Self {
        let split = |value: f64| {
            let exponent = (value.to_bits() >> 52) as u32 & 0x7ff;
            let hidden_bit = i64::from(exponent != 0) << 52;
            let digits = (value.to_bits() & ((1 << 52) - 1)) as i64 | hidden_bit;
            (i128::from(if value < 0.0 { -digits } else { digits }), exponent.max(1))
        };
        let (a, b) = (split(a), split(b));
        Self { digits: a.0 * b.0, exponent: a.1 + b.1 }
    }
}

/// Adds up to eight terms from the highest exponent down. Once the sum passes 2¹¹⁰ units of the
/// next term, the rest cannot change its sign, so it never outgrows an `i128`.
fn sign_of_sum(terms: &mut [Term]) -> Ordering {
    let (mut sum, mut exponent) = (0_i128, 0);
    for first in 0..terms.len() {
        let highest = (first..terms.len()).max_by_key(|&i| terms[i].exponent).unwrap_or(first);
        terms.swap(first, highest);
        let term = terms[first];
        if sum != 0 {
            let shift = exponent - term.exponent;
            if sum.unsigned_abs().ilog2() + shift >= 110 {
                break;
            }
            sum <<= shift;
        }
        sum += term.digits;
        exponent = term.exponent;
    }
    sum.cmp(&0)
}
