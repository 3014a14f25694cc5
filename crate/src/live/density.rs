//! How thickly the points lie along each side, for drawing more of them than there are pixels.

use crate::side::Site;
use crate::{Bounds, Side};

/// Finer than any screen, so that binning adds no pattern of its own.
const BINS: usize = 8192;

pub(crate) struct Density {
    bins_per_unit: [f64; 2],
    counts: [Vec<i32>; 4],
}

impl Density {
    pub fn new(sites: &[Site], bounds: Bounds) -> Self {
        let bins_per_unit = [bounds.width(), bounds.height()].map(|length| BINS as f64 / length);
        let mut density = Self { bins_per_unit, counts: Side::ALL.map(|_| vec![0; BINS]) };
        sites.iter().for_each(|&site| density.add(site, 1));
        density
    }

    pub fn add(&mut self, Site { side, at }: Site, amount: i32) {
        let bin = (at * self.bins_per_unit[side.axis()]) as usize;
        self.counts[side as usize][bin.min(BINS - 1)] += amount;
    }

    /// Points per pixel along a side. Each is spread over `blur` pixels either way: sampling evenly
    /// spaced points without that would beat against the pixels.
    pub fn per_pixel(&self, side: Side, pixels: usize, blur: f64) -> Vec<f32> {
        let counts = &self.counts[side as usize];
        let bins_per_pixel = BINS as f64 / pixels as f64;
        let reach = blur * bins_per_pixel;
        let sample = |pixel: usize| {
            let centre = (pixel as f64 + 0.5) * bins_per_pixel;
            let (mut points, mut weights) = (0.0, 0.0);
            let near = counts.iter().enumerate().take((centre + reach) as usize + 1);
            for (bin, &count) in near.skip((centre - reach) as usize) {
                let distance = ((bin as f64 + 0.5 - centre) / reach).abs().min(1.0);
                let weight = (1.0 - distance * distance).powi(3);
                points += weight * f64::from(count);
                weights += weight;
            }
            (points / weights * bins_per_pixel) as f32
        };
        (0..pixels).map(sample).collect()
    }
}
