//! The rectangle Q, and the numeric domain.

use crate::{Error, Point, Rect};

/// The rectangle Q = [0, width] × [0, height].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    width: f64,
    height: f64,
}

impl Bounds {
    /// The unit square.
    pub const UNIT: Self = Self { width: 1.0, height: 1.0 };
    /// The shortest side allowed. Within these limits Q's area is an ordinary double.
    pub const MIN_SIDE: f64 = 1e-100;
    /// The longest side allowed.
    pub const MAX_SIDE: f64 = 1e100;
    /// A point that misses the boundary by at most this fraction of a side is moved onto it.
    pub const SNAP: f64 = 1e-9;

    /// Q with the given sides.
    ///
    /// # Errors
    /// [`Error::BadBox`] unless both lie between [`Self::MIN_SIDE`] and [`Self::MAX_SIDE`].
    pub fn new(width: f64, height: f64) -> Result<Self, Error> {
        let allowed = Self::MIN_SIDE..=Self::MAX_SIDE;
        if allowed.contains(&width) && allowed.contains(&height) {
            Ok(Self { width, height })
        } else {
            Err(Error::BadBox { width, height })
        }
    }

    /// The extent along x.
    pub fn width(self) -> f64 {
        self.width
    }

    /// The extent along y.
    pub fn height(self) -> f64 {
        self.height
    }

    /// The area, rounded.
    pub fn area(self) -> f64 {
        self.width * self.height
    }

    /// Q as a rectangle.
    pub fn rect(self) -> Rect {
        Rect::new([0.0, self.width], [0.0, self.height])
    }

    /// The width for axis 0, the height for axis 1.
    pub(crate) fn extent(self, axis: usize) -> f64 {
        [self.width, self.height][axis]
    }

    fn contains(self, Point { x, y }: Point) -> bool {
        (0.0..=self.width).contains(&x) && (0.0..=self.height).contains(&y)
    }

    pub(crate) fn is_on_boundary(self, point: Point) -> bool {
        self.contains(point) && !self.rect().surrounds(point)
    }

    /// The point as the solvers use it: in Q, and on the boundary if it only just missed it.
    pub(crate) fn admit(self, point: Point, index: usize) -> Result<Point, Error> {
        if !(point.x.is_finite() && point.y.is_finite()) {
            return Err(Error::NotFinite { index, point });
        }
        if self.is_on_boundary(point) {
            // Adding zero turns -0 into 0, so that equal coordinates have equal bits.
            return Ok(Point::new(point.x + 0.0, point.y + 0.0));
        }
        let snapped = Point::new(snap(point.x, self.width), snap(point.y, self.height));
        if self.contains(snapped) {
            Ok(snapped)
        } else {
            Err(Error::Outside { index, point, bounds: self })
        }
    }

    pub(crate) fn admit_all(self, points: &[impl Copy + Into<Point>]) -> Result<Vec<Point>, Error> {
        Error::check_count(points.len(), crate::MAX_POINTS)?;
        let admit = |(index, &point)| self.admit(Into::into(point), index);
        points.iter().enumerate().map(admit).collect()
    }
}

fn snap(value: f64, length: f64) -> f64 {
    let reach = length * Bounds::SNAP;
    if value.abs() <= reach {
        0.0
    } else if (length - reach..=length + reach).contains(&value) {
        length
    } else {
        value
    }
}
