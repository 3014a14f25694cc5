//! The rooms into which walls cut Q, once none is loose.

use super::axes::first_stop;
use crate::exact::compare_areas;
use crate::{AnchoredRect, Bounds, Grid, Point, Rect, Wall};

/// A rectangle whose sides lie on lines of Λ or on the boundary of Q.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Room {
    /// Its extent.
    pub rect: Rect,
    /// A corner inside Q at which no arrow arrives along its sides, if it has one.
    pub obstruction: Option<Point>,
    /// The anchor of the rectangle that fills it, if one does.
    pub anchor: Option<usize>,
}

impl Room {
    /// Whether it has no obstruction, and so can be the only hole.
    pub fn is_good(&self) -> bool {
        self.obstruction.is_none()
    }

    pub(super) fn empty(rect: Rect, grid: &Grid) -> Self {
        Self { rect, obstruction: grid.obstruction_between(grid.walls_of(rect)), anchor: None }
    }
}

pub(super) fn largest_vacant(rooms: &[Room]) -> Option<Rect> {
    let vacant = rooms.iter().filter(|room| room.is_good() && room.anchor.is_none());
    vacant.map(|room| room.rect).max_by(compare_areas)
}

/// Walls that each start at an anchor, and end on the boundary or part-way along another wall.
pub(super) struct FloorPlan {
    bounds: Bounds,
    pub walls: Vec<Wall>,
    pub extensions: Vec<[Point; 2]>,
}

impl FloorPlan {
    /// Where two walls end on each other in an L, the first runs on.
    pub fn new(walls: Vec<Wall>, bounds: Bounds) -> Self {
        let mut plan = Self { bounds, walls, extensions: Vec::new() };
        for index in 0..plan.walls.len() {
            let wall = plan.walls[index];
            if plan.walls[index + 1..].iter().any(|other| other.to == wall.to) {
                let to = plan.end_if_run_on(wall);
                plan.extensions.push([wall.to, to]);
                plan.walls[index] = Wall { to, across: bounds.is_on_boundary(to), ..wall };
            }
        }
        plan
    }

    fn end_if_run_on(&self, wall: Wall) -> Point {
        let heading = 1 - wall.axis();
        let far_edge =
            if wall.from.along(heading) == 0.0 { self.bounds.extent(heading) } else { 0.0 };
        let in_the_way = self.walls_on(heading).filter(|other| other.reaches([wall.at(); 2]));
        let stop = first_stop(wall.to.along(heading), far_edge, in_the_way.map(Wall::at));
        wall.to.moved_to(heading, stop)
    }

    fn walls_on(&self, axis: usize) -> impl Iterator<Item = Wall> {
        self.walls.iter().copied().filter(move |wall| wall.axis() == axis)
    }

    pub fn crossings(&self) -> Vec<Point> {
        let passes = |wall: Wall, at: f64| wall.span()[0] < at && at < wall.span()[1];
        let mut crossings = Vec::new();
        for vertical in self.walls_on(0) {
            for horizontal in self.walls_on(1) {
                if passes(vertical, horizontal.at()) && passes(horizontal, vertical.at()) {
                    crossings.push(Point::new(vertical.at(), horizontal.at()));
                }
            }
        }
        crossings
    }

    /// Each room is found from its lower left corner, where sides lead both up and to the right.
    pub fn rooms(&self, grid: &Grid, packing: &[AnchoredRect]) -> Vec<Room> {
        let [verticals, horizontals] = [0, 1].map(|axis| self.low_sides(axis));
        let mut rooms = Vec::new();
        for horizontal in &horizontals {
            for vertical in &verticals {
                let corner = Point::new(vertical.at(), horizontal.at());
                if leads_on(*vertical, corner) && leads_on(*horizontal, corner) {
                    let rect = self.room_from(corner);
                    let tenant = packing.iter().find(|piece| piece.rect == rect);
                    let anchor = tenant.map(|piece| piece.anchor);
                    rooms.push(Room { anchor, ..Room::empty(rect, grid) });
                }
            }
        }
        rooms
    }

    /// What can be a room's left side (axis 0) or its bottom (axis 1): a side of Q, or a wall.
    fn low_sides(&self, axis: usize) -> Vec<Wall> {
        let from = Point::default();
        let to = from.moved_to(1 - axis, self.bounds.extent(1 - axis));
        let mut sides = vec![Wall { from, to, loose: false, across: true }];
        sides.extend(self.walls_on(axis));
        sides
    }

    /// The room with this lower left corner.
    fn room_from(&self, corner: Point) -> Rect {
        let [xs, ys] = [0, 1].map(|axis| {
            let low = corner.along(axis);
            let stops = self.walls_on(axis).filter(|&wall| leads_on(wall, corner)).map(Wall::at);
            [low, first_stop(low, self.bounds.extent(axis), stops)]
        });
        Rect::new(xs, ys)
    }
}

/// Whether the wall is there level with the corner, and goes on up or to the right.
fn leads_on(wall: Wall, corner: Point) -> bool {
    let [low, high] = wall.span();
    (low..high).contains(&corner.along(1 - wall.axis()))
}
