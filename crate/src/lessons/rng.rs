//! Seeded random numbers. Links name a puzzle by its seed, so this sequence must never change, and a
//! library's generator might.

/// A linear congruential generator with Knuth's MMIX constants.
pub(super) struct Rng(pub u64);

impl Rng {
    pub fn below(&mut self, limit: u32) -> u32 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as u32 % limit
    }
}
