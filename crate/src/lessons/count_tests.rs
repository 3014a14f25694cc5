//! Seeded property tests of the count, against brute force on whole-number coordinates.
//! The brute force reads only the points' coordinates, and never asks `Grid`.

use super::count::{count_box, count_packing, example_rectangle, tally};
use super::stray::moves_onto_grid;
use crate::{AnchoredRect, Anchoring, Bounds, Grid, Point, Rect, check, solve};
use fastrand::Rng;

struct Instance {
    points: Vec<Point>,
    bounds: Bounds,
    grid: Grid,
}

/// Instances with no full cover. They have 0 to `most` points, and every third repeats a point.
fn instances(count: u64, most: u64) -> impl Iterator<Item = Instance> {
    (0..count).filter_map(move |seed| {
        let mut rng = Rng::with_seed(seed);
        let (width, height) = [(12, 12), (16, 7), (5, 20)][rng.usize(..3)];
        let mut point = || match (rng.bool(), rng.u8(..2)) {
            (true, end) => Point::new(rng.u8(1..width).into(), (end * height).into()),
            (false, end) => Point::new((end * width).into(), rng.u8(1..height).into()),
        };
        let mut points: Vec<_> = (0..seed % (most + 1)).map(|_| point()).collect();
        if rng.u8(..3) == 0 {
            points.extend(points.first().copied());
        }
        let bounds = Bounds::new(width.into(), height.into()).unwrap();
        let grid = Grid::new(&points, bounds).unwrap();
        grid.full_cover().is_none().then_some(Instance { points, bounds, grid })
    })
}

fn corners(Rect { x0, y0, x1, y1 }: Rect) -> [Point; 4] {
    [(x0, y0), (x0, y1), (x1, y0), (x1, y1)].map(Point::from)
}

impl Instance {
    fn distinct_points(&self) -> Vec<Point> {
        let is_first = |&(i, point): &(usize, &Point)| !self.points[..i].contains(point);
        self.points.iter().enumerate().filter(is_first).map(|(_, &point)| point).collect()
    }

    /// Every box, or only the cells.
    fn boxes(&self, cells_only: bool) -> Vec<Rect> {
        let [xs, ys] = [0, 1].map(|axis| {
            let mut lines: Vec<_> = self.points.iter().map(|p| [p.x, p.y][axis]).collect();
            lines.extend([0.0, self.bounds.extent(axis)]);
            lines.sort_by(f64::total_cmp);
            lines.dedup();
            let pairs = (0..lines.len()).flat_map(|high| (0..high).map(move |low| (low, high)));
            let wanted = pairs.filter(|(low, high)| !cells_only || high - low == 1);
            wanted.map(|(low, high)| [lines[low], lines[high]]).collect::<Vec<_>>()
        });
        xs.iter().flat_map(|&x| ys.iter().map(move |&y| Rect::new(x, y))).collect()
    }

    /// For each crossing, the crossing and a spot a quarter of a unit further along both arrows.
    fn clashes(&self) -> Vec<(Point, Point)> {
        let points = self.distinct_points();
        let is_vertical = |point: &&Point| point.y == 0.0 || point.y == self.bounds.height();
        let step = |start: f64| if start == 0.0 { 0.25 } else { -0.25 };
        let mut clashes = Vec::new();
        for v in points.iter().filter(is_vertical) {
            for h in points.iter().filter(|point| !is_vertical(point)) {
                clashes.push((Point::new(v.x, h.y), Point::new(v.x + step(h.x), h.y + step(v.y))));
            }
        }
        clashes
    }

    fn score(&self, rect: Rect) -> i32 {
        let cells = self.boxes(true).iter().filter(|cell| cell.overlaps(&rect)).count();
        cells as i32
            - self.clashes().iter().filter(|(_, spot)| rect.surrounds(*spot)).count() as i32
    }

    fn blocked(&self, rect: Rect) -> Vec<Point> {
        let touches =
            |p: &Point| (rect.x0..=rect.x1).contains(&p.x) && (rect.y0..=rect.y1).contains(&p.y);
        let points = self.distinct_points().into_iter();
        points.filter(|point| touches(point) && !corners(rect).contains(point)).collect()
    }

    fn is_legal(&self, packing: &[AnchoredRect]) -> bool {
        check(&self.points, self.bounds, packing, Anchoring::AnyCorner).is_ok()
    }

    /// Every packing on the grid, the empty one included.
    fn packings(&self) -> Vec<Vec<AnchoredRect>> {
        let mut packings = vec![Vec::new()];
        for (anchor, point) in self.points.iter().enumerate() {
            let earlier = packings.len();
            for rect in self.boxes(false).into_iter().filter(|&r| corners(r).contains(point)) {
                for index in 0..earlier {
                    let packing = [&packings[index][..], &[AnchoredRect { rect, anchor }]].concat();
                    if self.is_legal(&packing) {
                        packings.push(packing);
                    }
                }
            }
        }
        packings
    }
}

fn area(packing: &[AnchoredRect]) -> f64 {
    packing.iter().map(|piece| piece.rect.area()).sum()
}

#[test]
fn the_instances_include_the_degenerate_cases() {
    for (count, most) in [(400, 8), (150, 5)] {
        let has = |test: fn(&Instance) -> bool| instances(count, most).any(|each| test(&each));
        assert!(has(|each| each.points.is_empty()));
        assert!(has(|each| each.points.len() == 1));
        assert!(has(|each| each.points.len() > each.distinct_points().len()));
        assert!(has(|each| each.bounds.width() != each.bounds.height()));
    }
}

#[test]
fn each_arrow_adds_one_to_the_score_of_q() {
    for instance in instances(400, 8) {
        let (points, bounds) = (instance.distinct_points(), instance.bounds);
        for n in 0..=points.len() {
            assert_eq!(tally(&points[..n], bounds, bounds.rect()).unwrap().score, n as i32 + 1);
        }
        let all = tally(&instance.points, bounds, bounds.rect()).unwrap();
        assert_eq!(all.clashes.len(), instance.clashes().len());
        assert!(all.cells.iter().all(|cell| cell.score == instance.score(cell.rect)));
    }
}

#[test]
fn a_box_scores_one_plus_the_points_that_it_blocks_minus_the_clashes_in_its_corners() {
    let mut with_corner_clash = 0;
    for instance in instances(400, 8) {
        let Instance { points, bounds, grid } = &instance;
        for rect in instance.boxes(false) {
            let count = count_box(points, grid, rect);
            let blocked = instance.blocked(rect);
            let is_in_corner =
                |(at, spot): &(Point, Point)| corners(rect).contains(at) && rect.surrounds(*spot);
            let corner_clashes = instance.clashes().into_iter().filter(is_in_corner).count() as i32;
            let formula = 1 + blocked.len() as i32 - corner_clashes;
            assert_eq!([count.score, formula], [instance.score(rect); 2], "{points:?} {rect:?}");
            assert_eq!(count.blocked.len(), blocked.len());
            assert!(count.blocked.iter().all(|&index| blocked.contains(&points[index])));

            // Without the arrows from outside the score is the same, and without the others too it is less.
            let score_without = |removed: &[usize]| {
                let is_kept = |point: &&Point| !removed.iter().any(|&i| points[i] == **point);
                let kept: Vec<_> = points.iter().filter(is_kept).copied().collect();
                tally(&kept, *bounds, rect).unwrap().score
            };
            assert_eq!(score_without(&count.entering), formula);
            assert_eq!(
                score_without(&[count.entering, count.blocked].concat()),
                1 - corner_clashes
            );
            with_corner_clash += usize::from(corner_clashes > 0);
        }
    }
    assert!(with_corner_clash > 1000, "{with_corner_clash}");
}

#[test]
fn every_packing_on_the_grid_leaves_a_good_cell() {
    let mut total = 0;
    for instance in instances(150, 5) {
        let Instance { points, bounds, grid } = &instance;
        let mut good_cells = instance.boxes(true);
        good_cells.retain(|&cell| instance.score(cell) == 1);
        let mut most_covered = 0.0_f64;
        for packing in instance.packings() {
            let count = count_packing(points, grid, &packing);
            let is_bare = |cell: &&Rect| !packing.iter().any(|piece| piece.rect.overlaps(cell));
            let left: Vec<_> = good_cells.iter().filter(is_bare).collect();
            assert!(left.contains(&&count.good_cell), "{points:?} {packing:?}");
            assert_eq!(left.len(), count.uncovered.iter().filter(|cell| cell.score > 0).count());
            let n = instance.distinct_points().len();
            assert!(count.score <= count.used as i32 && count.used <= n, "{points:?} {packing:?}");
            most_covered = most_covered.max(area(&packing));
            total += 1;
        }
        let smallest = good_cells.iter().map(Rect::area).fold(f64::MAX, f64::min);
        assert_eq!(most_covered, bounds.area() - smallest, "{points:?}");
        assert_eq!(solve(points, *bounds).unwrap().hole_area, smallest);
    }
    assert!(total > 10_000, "{total}");
}

#[test]
fn stray_lines_move_onto_the_grid_and_lose_no_area() {
    let (mut rng, mut moves, mut flattened, mut ties) = (Rng::with_seed(1), 0, 0, 0);
    for instance in instances(3000, 8) {
        let Instance { points, bounds, grid } = &instance;
        let mut packing = Vec::new();
        for anchor in (0..4 * points.len()).map(|i| i % points.len()) {
            let [x, y] = [0, 1].map(|axis| f64::from(rng.u8(..=bounds.extent(axis) as u8)));
            packing
                .push(AnchoredRect { rect: Rect::spanning(points[anchor], (x, y).into()), anchor });
            if !instance.is_legal(&packing) {
                packing.pop();
            }
        }
        let boxes = instance.boxes(false);
        for step in moves_onto_grid(grid, *bounds, &packing) {
            let label = format!("{points:?} {packing:?}");
            assert!(instance.is_legal(&step.rectangles), "{label}");
            assert!(area(&step.rectangles) >= area(&packing), "{label}");
            assert_eq!(step.tie, area(&step.rectangles) == area(&packing), "{label}");
            let [low, high] = step.limits;
            assert!(low < step.from && step.from < high && step.limits.contains(&step.to));
            let rects = boxes.iter().copied().chain(packing.iter().map(|piece| piece.rect));
            let mut lines = rects.flat_map(|rect| rect.span(step.axis));
            assert!(lines.all(|at| at == step.from || at <= low || at >= high), "{label}");
            moves += 1;
            ties += usize::from(step.tie);
            flattened += packing.len() - step.rectangles.len();
            packing = step.rectangles;
        }
        assert!(packing.iter().all(|piece| boxes.contains(&piece.rect)), "{points:?} {packing:?}");
    }
    assert!(moves > 3000 && flattened > 10 && ties > 10, "{moves} {flattened} {ties}");
}

#[test]
fn the_example_rectangle_is_legal_and_on_the_grid() {
    for instance in instances(400, 8) {
        let example = example_rectangle(&instance.points, &instance.grid);
        assert_eq!(example.is_some(), !instance.points.is_empty());
        assert!(instance.is_legal(example.as_slice()));
        assert!(example.is_none_or(|piece| instance.boxes(false).contains(&piece.rect)));
    }
}
