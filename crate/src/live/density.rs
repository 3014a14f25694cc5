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
        for &site in sites {
            density.add(site, 1);
        }
        density
    }

    fn bin(&self, Site { side, at }: Site) -> usize {
        ((at * self.bins_per_unit[side.axis()]) as usize).min(BINS - 1)
    }

    pub fn add(&mut self, site: Site, amount: i32) {
        let bin = self.bin(site);
        self.counts[site.side as usize][bin] += amount;
    }

    /// The points in each bin of a side, leaving one out.
    pub fn along(&self, side: Side, except: Option<Site>) -> Vec<i32> {
        let mut counts = self.counts[side as usize].clone();
        if let Some(site) = except.filter(|site| site.side == side) {
            counts[self.bin(site)] -= 1;
        }
        counts
    }
}
