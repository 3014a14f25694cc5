### Anchored Packing: everything that a student reads or hears, in English.
###
### To translate, change only the text after each “=”. Keep what is in { braces }: { $name } is replaced by a value.
### In a choice such as { $count -> … }, translate each line after its [key], and keep the key.
### The * marks the default line. For a count, use your language’s own plural keys, from zero, one, two, few, many and other.
### In a right-to-left language, write a formula as {"n + 1"}, so that it keeps its order.
### Write a number as { 1 } to give it the digits of the reader’s region, as the figure has.
### A line that starts with # is a comment. Save the file as UTF-8, and give it to the page’s Open button.

## The language

# The code of this file’s language, such as de, pt-BR or zh-Hant. Change this first.
language-tag = en
# The language’s name in that language, for the language menu.
language-name = English
# Between the items of a list, and between two sentences. The braces keep the space. {""} is no space at all.
separator =
    { $kind ->
        [sentence] {" "}
        [semicolon] {"; "}
       *[comma] {", "}
    }

## Numbers and places, which other messages use as arguments

# A hole’s size, when a side is as small as 10⁻⁵.
size-by = { $width } by { $height }
# Where a point on the boundary is.
place =
    { $side ->
        [bottom] bottom side, x { $at }
        [top] top side, x { $at }
        [left] left side, y { $at }
       *[right] right side, y { $at }
    }
# A point, or a rectangle if $x and $y are ranges.
position = x { $x }, y { $y }
range = { $from } to { $to }
# The last item of a list that is cut short.
list-more = and { $count } more

## The figure’s description, which only a screen reader says. Each $items is a list.

# $first and $second are the names of points, such as A and B.
description-clash =
    { $corner ->
        [upper-left] upper left of where { $first } and { $second } cross
        [upper-right] upper right of where { $first } and { $second } cross
        [lower-left] lower left of where { $first } and { $second } cross
       *[lower-right] lower right of where { $first } and { $second } cross
    }
description-clashes = Clashes: { $items }.
description-marked = Marked “{ $label }”: { $items }.
description-box =
    { $count ->
        [one] A box { $width } wide and { $height } high, with x to the right and y up, has { $count } point.
       *[other] A box { $width } wide and { $height } high, with x to the right and y up, has { $count } points.
    }
keys-move = On a point, the arrow keys move the point, plus adds one, and Delete removes it. Control Z undoes.
keys-draw = On a point, the arrow keys move the far corner of its rectangle, Enter draws the rectangle, and Delete erases it. Control Z undoes.
keys-fixed = On a point, the arrow keys move the point. Control Z undoes.
keys-slider = On a line, the arrow keys move the line.
# D is the key’s name in every language.
keys-description = D reads this description.
# Here and below, $rect is where a rectangle is, such as “x 0 to 0.4, y 0 to 0.58”, and $place is where a point is.
description-area = { $rect }, { $percent }
description-point = { $name }, { $place }
description-held = { $name } holds { $rect }, { $percent }
description-points = Points: { $items }.
description-rectangles = Rectangles: { $items }.
description-no-rectangle = No rectangle is drawn.
description-hole = The hole: { $items }.
description-cells = Cells that can be the hole: { $items }.
# The names of marked regions, for description-marked.
mark-good-cell = good cell
mark-highlighted = highlighted
mark-smallest = smallest good cell
mark-part-of-best = part of a best packing

## What a screen reader says of a point, and after an action

figure-name =
    { $count ->
        [one] Packing with { $count } point
       *[other] Packing with { $count } points
    }
puzzle-name =
    { $count ->
        [one] Packing puzzle with { $count } point
       *[other] Packing puzzle with { $count } points
    }
action-replaced =
    { $count ->
        [one] Replaced the points with { $count } point.
       *[other] Replaced the points with { $count } points.
    }
action-drew-several =
    { $count ->
        [one] Drew { $count } rectangle.
       *[other] Drew { $count } rectangles.
    }
action-erased-several =
    { $count ->
        [one] Erased { $count } rectangle.
       *[other] Erased { $count } rectangles.
    }
action-removed = Removed point { $name }.
# After Undo has taken back a new point.
action-removed-undone = Removed point { $name }. The points have their earlier names again.
action-removed-last-renamed = Removed point { $name }. Point { $last } is now called { $name }.
action-removed-renamed = Removed point { $name }. The later names move up: { $next } is now { $name }, and so on.
action-added = Added point { $name }: { $place }.
action-moved = Moved { $name }: { $place }.
action-moved-side = Moved a side.
action-drew = Drew { $name }’s rectangle: { $rect }.
action-erased = Erased { $name }’s rectangle: { $rect }.
action-blocked = It can go no further that way.
# $action is one of the sentences above.
action-undone = Undone: { $action }
action-undone-last = Undone: The last change.
action-redone = Redone: { $action }
action-redone-last = Redone: The last change.
# $amount is a percentage, and $claim is one of the claim messages below.
spoken-result = { $amount } { $claim }.
cells-name = Cells of the grid. Use the arrow keys to see which can be the hole.
# $verdict is cell-can or cell-cannot.
spoken-cell = { $rect }. { $verdict }
draft-illegal = Far corner at { $place }. Not a legal rectangle yet.
draft-legal = Far corner at { $place }. Enter draws it.
point-holds = { $place }; holds { $rect }
point-holds-nothing = { $place }; holds no rectangle
point-name = Point { $name }

## The headline: a large percentage, and then one of these claims in small type

claim-optimal = covered, the most possible
# The large part is a question mark here.
claim-hidden = The best packing is hidden
# After a range, such as 70–77%.
claim-range = can be covered
claim-revealed = is the most possible; yours covers { $yours }
claim-revealed-found = is the best found; yours covers { $yours }
claim-attempt = covered; the most possible is { $best }
claim-attempt-found = covered; the best found is { $best }

## Advice under the headline. It has room for two or three short lines.

cell-cannot = This cell cannot be the hole: it has a clash, where two arrows leave its corner.
cell-can = This cell can be the hole. It is { $percent } of the whole.
advice-revealed = This is a best packing. Hide it to go on with yours.
advice-solved = Solved! No packing does better.
advice-empty = Nothing is covered yet.
advice-shortfall = { $percent } still to gain.
advice-layer-limit = The layers that explain the packing need at most { $limit } points, all on the boundary.
advice-coincident = { $first } and { $second } are at the same place, so they count as one point.
instructions-puzzle =
    { $device ->
        [touch] Drag from a point to draw its rectangle. Double-tap the point to erase the rectangle.
       *[mouse] Drag from a point to draw its rectangle. Double-click the point to erase the rectangle.
    }
instructions-boundary =
    { $device ->
        [touch] Drag a point, tap the boundary to add, or double-tap to remove.
       *[mouse] Drag a point, click the boundary to add, or double-click to remove.
    }
instructions-free =
    { $device ->
        [touch] Drag a point, tap anywhere to add, or double-tap to remove.
       *[mouse] Drag a point, click anywhere to add, or double-click to remove.
    }
instructions-fixed = Drag a point.
hint-clashes = Hint: a solid quarter, where two arrows leave a crossing, is a clash. The hole has none.
hint-no-clashes = Hint: two arrows that cross make a clash. No arrows cross here, so any cell can be the hole.
hint-good-cells = Hint: the tinted cells have no clash, so any one can be the hole. Which is the smallest?
hint-rectangle = Hint: the dashed rectangle is part of a best packing.
hint-count =
    { $count ->
        [one] Hint: a best packing has { $count } rectangle.
       *[other] Hint: a best packing has { $count } rectangles.
    }
hint-smallest = Hint: cover all but the smallest, which is hatched: { $rect }.
hint-anchors = Hint: a best packing has its rectangles at { $names }.

## Why an action is refused. These appear in place of the advice.

refused-flat-snapped =
    { $direction ->
        [vertical] That has no area: corners snap to the nearest grid line. Go further up or down.
       *[horizontal] That has no area: corners snap to the nearest grid line. Go further sideways.
    }
refused-flat = That has no area. Go from { $name } to the opposite corner of its rectangle.
refused-overlap = That would overlap { $other }’s rectangle. Rectangles may share a side, but no more.
refused-reused = { $name } and { $other } are the same point, and a point holds only one rectangle.
refused-not-empty = That would have { $inside } inside it. Rectangles must be empty.
refused-not-anchored = Here { $name } must be the lower left corner, so go up and to the right.
refused-outside = That would leave the box.
refused-no-draft = There is nothing to draw yet. Move the far corner with the arrow keys first.
refused-fixed = Here you can move the points, but not add or remove any.
refused-no-room = There is no roomy place left. Press where you want the point.
refused-free-limit = At most { $limit } points can be free of the boundary.
refused-limit = At most { $limit } points can be on the boundary.
refused-attempt = Earlier work could not be restored.
# Shown in place of the figure. The words in single quotes stay as they are.
unsupported-browser = This figure needs WebAssembly and at least Safari 16.4, Chrome 110 or Firefox 121. Use a current browser, or ask the site to allow 'wasm-unsafe-eval'.

## Buttons under the figure. Five share one row, so keep them short.

add-point = Add point
remove = Remove
undo = Undo
redo = Redo
hint = Hint
hide-answer = Hide answer
reveal = Reveal
start-over = Start over
reset = Reset
remove-point = Remove { $name }

## Captions in the magnifier of a tiny hole. Each has room for about 16 letters.

lens-hole = hole, stretched
lens-lines = nearby lines
lens-width = { $width } across

### The embedded figure has only the messages above. Those below are the page’s.

## Words that several views use

rules =
    { $problem ->
        [any] Each rectangle is held at one of its corners by its own given point. None may overlap, tilt, or have a point inside.
        [lower-left] Each rectangle is held at its lower left corner by its own given point. None may overlap, tilt, or have a point inside.
       *[boundary] Each rectangle is held at one of its corners by its own boundary point. None may overlap or tilt.
    }
# The Tour’s word for the whole region, which is a “frame” if it is not square. Other messages insert it as { square }.
# In the Tour, “box” and “rectangle” mean something else.
square =
    { $shape ->
        [frame] frame
       *[square] square
    }
# The five shapes that a hole can have, and then the other examples. Each has room for about 9 letters.
shape-edge = Edge
shape-corner = Corner
shape-slab = Slab
shape-notch = Notch
shape-pinwheel = Pinwheel
example-facing = Facing
example-on-corner = On a corner
example-diagonal = Diagonal
example-halving = Halving
example-many-holes = Many holes

## The Tour’s terms. The proof depends on keeping them apart, so settle their translations first.
## In a slide, [words](id) makes the words a term that can be pressed. Translate the words, and keep the id.

# The heading of each term in the handout.
term-name =
    { $term ->
        [packing] packing
        [hole] hole
        [arrow] arrow
        [grid] grid
        [box] box
        [clash] clash
        [good] good
        [inner] inner
        [cell] cell
        [stray] stray
        [score] score
        [block] block
        [use] use
        [column] column
       *[kind] kind
    }
define-packing = Rectangles that do not overlap, each held at a corner by its own point.
define-hole = A part that no rectangle covers.
define-arrow = A line from a point straight across to the opposite side.
define-grid = All the points’ arrows.
define-box = A region with four sides, each on the grid or on the boundary.
define-clash = The angle between two arrows, as they go on from a crossing.
define-good = With no clash inside any of its corners.
define-inner = Not on the boundary.
define-cell = A box that no arrow cuts through.
define-stray = Carrying a rectangle’s side, but neither on the grid nor on the boundary.
define-score = A region’s cells minus its clashes.
define-block = Has the point partway along a side, and not at a corner.
define-use = Is held by the point, or blocks it.
define-column = The strip between two neighbouring vertical arrows, or an arrow and the boundary.
define-kind = What a column’s or a row’s two sides are: each is an arrow’s direction, or the boundary.
define-wall = Rectangle sides that continue each other in a straight line, off the boundary.

## The Tour’s parts, and why a stop cannot take the student’s points. A stop is a group of slides.

part-introduction = Introduction
part-holes = Which holes are possible?
part-better = Can any packing do better?
part-fast = How fast?
part-extras = Extras
stop-limit-free = This stop can show at most { $limit } points.
stop-limit = This stop can show at most { $limit } points, all on the boundary.
stop-no-points = With no points, everything is one hole. This stop needs a point.
stop-corner = { $names } is on a corner, so everything can be covered, as shown. This stop needs points that leave a hole.
stop-facing = { $names } face each other, so everything can be covered, as shown. This stop needs points that leave a hole.

## The Tour, slide by slide. A slide has a title, a text, a task in bold, and a result in a tinted panel.
## A stop’s title is also in a narrow list, which has room for about 22 letters. $name, $first and $second are points, such as A.

problem-title = The problem
# $rules is the message “rules”.
problem-text = Cover as much of the { square } as you can. { $rules } The rectangles form a [packing](packing). Each uncovered piece is a [hole](hole).
problem-task = Drag a point. You always see a best packing.
problem-result = A triangle marks the point that holds the rectangle.
theorem-title = What we will prove
theorem-text = A point at a corner of the { square } can cover everything. So can two points that face each other straight across. From now on, assume neither. Then some best packing has one hole and at most four rectangles. If each side’s points are sorted, we find it in linear time.
theorem-result = Biedl, Biniaz, Maheshwari and Mehrabi proved this in 2017, in another way.
arrows-title = Arrows and the grid
arrows-text = Each point sends an [arrow](arrow) straight across the { square }. Together the arrows form the [grid](grid). As no points face each other, no two arrows meet head-on.
hole-title = Drag the hole
# In the handout, where nothing is dragged.
hole-printed-title = Boxes
hole-text = A [box](box) has its four sides on the grid or the boundary. Can rectangles cover all but the hatched box? The figure tries one way. If that fails, every way fails. (The Extras prove this.)
hole-task = Drag its sides. When do rectangles overlap?
hole-can-size = This can be the hole: { $size }.
hole-cannot-overlap = This cannot be the hole: two rectangles overlap.
# Drawn in the figure, where two rectangles overlap. Each line has room for about 7 letters.
label-overlap = overlap
# A screen reader says this and the next two messages of a side that can be dragged.
hole-side =
    { $side ->
        [bottom] Bottom side of the hole
        [top] Top side of the hole
        [left] Left side of the hole
       *[right] Right side of the hole
    }
hole-side-on-arrow =
    { $direction ->
        [up] On { $name }’s arrow, which points up, at x { $at }.
        [down] On { $name }’s arrow, which points down, at x { $at }.
        [right] On { $name }’s arrow, which points right, at y { $at }.
       *[left] On { $name }’s arrow, which points left, at y { $at }.
    }
# $axis is x or y.
hole-side-on-boundary = On the boundary, at { $axis } { $at }.
clash-title = Clashes
clash-text = { $first }’s arrow crosses { $second }’s. Past the crossing, both are drawn thick. The shaded angle between the thick lines is a [clash](clash). Every crossing has one. A box is [good](good) if it has no clash inside any of its corners. Clashes elsewhere do not matter.
clash-text-no-crossing = Where two arrows cross, both go on. The angle between the parts that go on is a [clash](clash). A box is [good](good) if it has no clash inside any of its corners. Clashes elsewhere do not matter.
clash-task = Drag the sides, and watch the corners.
hole-can-good = This can be the hole: it is good.
# Each item of $corners below.
corner-name =
    { $corner ->
        [lower-left] lower left
        [lower-right] lower right
        [upper-left] upper left
       *[upper-right] upper right
    }
hole-cannot-clash =
    { $count ->
        [1] This cannot be the hole: its { $corners } corner has a clash.
        [2] This cannot be the hole: its { $corners } corners both have a clash.
        [4] This cannot be the hole: all four of its corners have a clash.
       *[other] This cannot be the hole: its { $corners } corners each have a clash.
    }
# The name of the next five slides, in the list of stops.
fill-title = Fill round it
one-rectangle-title = One point’s rectangle
one-rectangle-text =
    { $side ->
        [top] This box is good. Its top lies on { $name }’s arrow. Follow that arrow from { $name } to the box’s far corner. { $name } takes everything above the thick line. That is a rectangle, with { $name } at a corner.
        [bottom] This box is good. Its bottom lies on { $name }’s arrow. Follow that arrow from { $name } to the box’s far corner. { $name } takes everything below the thick line. That is a rectangle, with { $name } at a corner.
        [left] This box is good. Its left side lies on { $name }’s arrow. Follow that arrow from { $name } to the box’s far corner. { $name } takes everything left of the thick line. That is a rectangle, with { $name } at a corner.
       *[right] This box is good. Its right side lies on { $name }’s arrow. Follow that arrow from { $name } to the box’s far corner. { $name } takes everything right of the thick line. That is a rectangle, with { $name } at a corner.
    }
all-round-title = Do the same all round
all-round-text = A side of the box is [inner](inner) if it is not on the boundary. Each inner side lies on one point’s arrow. That point takes a rectangle in the same way, from that side out to the boundary. Only the dashed corner pieces can cause trouble.
# Drawn in the figure, on two lines.
label-corner-piece =
    corner
    piece
two-take-title = A piece that two take
two-take-text = For this other box, { $first } and { $second } both take the shaded corner piece. Both arrows pass that piece, cross, and go on along the box. That puts a clash in the box’s corner. A good box has no such clash, so its rectangles do not overlap.
two-take-text-no-example = Suppose that two points take the same corner piece. Both arrows pass that piece, cross, and go on along the box. That puts a clash in the box’s corner. A good box has no such clash, so its rectangles do not overlap.
neither-takes-title = A piece that neither takes
neither-takes-text = Neither { $first } nor { $second } took the dashed corner piece. Each rectangle touches that piece with the end opposite its point. So either rectangle can stretch over the piece.
neither-takes-text-no-example = Suppose that neither point took a corner piece. Each rectangle touches that piece with the end opposite its point. So either rectangle can stretch over the piece.
neither-takes-result = Here { $first }’s rectangle stretches.
# Drawn in the piece that no rectangle has taken, on two lines.
label-left-over =
    left
    over
four-title = Four rectangles at most
four-text = So every good box can be the only hole. Each inner side has one rectangle, so four suffice.
four-result =
    { $count ->
        [4] This box takes all four.
        [one] This box takes { $count } rectangle.
       *[other] This box takes { $count } rectangles.
    }
shapes-title = Five shapes
shapes-text = Apart from the whole { square }, good boxes come in five shapes, depending on which sides are inner.
shapes-task =
    { $count ->
        [5] Drag the sides to find all five.
        [one] Drag the sides to find the { $count } shape that these points allow.
       *[other] Drag the sides to find the { $count } shapes that these points allow.
    }
hole-can-shape =
    { $count ->
        [one] This can be the hole: shape “{ $name }”, with { $count } inner side.
       *[other] This can be the hole: shape “{ $name }”, with { $count } inner sides.
    }
hole-can-whole = This can be the hole: it has 0 inner sides.
cells-title = The smallest good cell
cells-text = The grid cuts the { square } into small boxes, its [cells](cell). The good ones are tinted. We can fill round any of them, so we choose the smallest, which is hatched. Next we prove that no packing leaves less uncovered.
draw-title = Draw a packing
# In the handout, where nothing is drawn.
draw-printed-title = Any packing
draw-text = Could another packing leave less, perhaps with several small holes? The proof works for any packing.
draw-task = Draw yours: drag from a point.
draw-result = Yours covers { $percent }. Double-click a point to erase its rectangle.
draw-result-empty = If you draw nothing, we use the dashed packing.
draw-random = Random packing
draw-erase = Erase
# A screen reader’s name for the dashed rectangles.
mark-dashed = dashed
stray-title = Move a stray line
stray-text = Rectangles’ sides may lie off the grid, on [stray](stray) lines. Move one stray line, and the sides that lie on it. Those sides keep their lengths, so the area changes at a steady rate. So if moving one way loses area, moving as far the other way gains the same amount.
stray-task = Drag the thick line both ways.
stray-result-none = This packing covers { $percent }, and has no stray line.
stray-result =
    { $direction ->
        [left] Covered: { $percent }. Moving left gains area.
        [right] Covered: { $percent }. Moving right gains area.
        [down] Covered: { $percent }. Moving down gains area.
        [up] Covered: { $percent }. Moving up gains area.
       *[tie] Covered: { $percent }. Neither direction changes the area.
    }
# A screen reader says where the line is: “y 0.3.”
stray-position = { $axis } { $at }.
stray-name = Stray line
# Drawn in a rectangle beside the moving line.
label-grows = grows
label-shrinks = shrinks
onto-grid-title = Onto the grid
onto-grid-text = Move the line in a direction that loses nothing, until it meets a grid line, another stray line or the boundary. No side passes another, so nothing overlaps. No point is on a stray line, so each still holds its rectangle. Drop any rectangle that becomes flat. Each move removes one stray line, so repeat until none remain.
onto-grid-result = Before: { $before }. After: { $after }.
plan-title = The plan
plan-text = Every rectangle is now made of whole cells. Say there are n distinct points. We will give each cell a [score](score), so that the { square } scores n + 1, and the rectangles together at most n. The difference will reveal an uncovered good cell.
score-title = Score the cells
score-text = A cell scores 1, minus the clashes in it. So only good cells score more than 0. A region scores its number of cells, minus its number of clashes.
# Here and in left-result, $sum is a calculation such as “9 − 4 = 5”.
score-result = The { square } scores { $sum }.
add-arrows-title = The { square } scores n + 1
add-arrows-text = With no arrows, the { square } is one cell and scores 1. Add the arrows one at a time. An arrow that crosses k others adds k clashes and k + 1 cells. So each arrow adds 1.
add-arrows-result-none = One cell: the score is 1.
add-arrow = Add an arrow
clear = Clear
# $cells and $clashes in the next two messages.
cell-count =
    { $count ->
        [one] { $count } cell
       *[other] { $count } cells
    }
clash-count =
    { $count ->
        [one] { $count } clash
       *[other] { $count } clashes
    }
arrow-keeps-score = { $name } adds { $cells } and { $clashes }: the score stays at { $after }.
arrow-raises-score = { $name } adds { $cells } and { $clashes }: the score goes from { $before } to { $after }.
uses-title = A rectangle’s score
uses-text = Take any rectangle on the grid. It [blocks](block) any point partway along one of its sides: that point has no room for a rectangle of its own. A rectangle [uses](use) the point that holds it, and the points that it blocks.
uses-task = Try to draw a rectangle that scores more than the points it uses.
uses-result =
    { $count ->
        [one] This rectangle scores { $score }, and uses { $count } point: { $names }.
       *[other] This rectangle scores { $score }, and uses { $count } points: { $names }.
    }
uses-result-corner = It does not use { $names }, at its corner.
inside-title = Count inside it
inside-text = To find its score, remove the arrows that cut through the rectangle. It is now one cell, so it scores 1, or less if it has a clash. Write a 1 beside the point that holds the rectangle. Next, we put the arrows back.
inside-result = Score { $score }.
inside-no-arrow = No such arrow cuts this rectangle.
inside-arrows-back = The arrows of { $names } are back.
use-example = Use the example
blocked-title = A blocked point’s arrow adds 1
blocked-text = A blocked point’s arrow starts on the rectangle. If it crosses k arrows inside, it adds k clashes and k + 1 cells. Where it leaves (orange ring), its clash falls outside the rectangle. So the score gains 1. Write that 1 beside the point.
outside-title = An arrow from outside adds 0
outside-text = Any other cutting arrow enters across a side, which lies on the grid. That crossing’s clash is inside the rectangle. With k more crossings inside, the arrow adds k + 1 clashes and k + 1 cells. So a rectangle never scores more than the number of points it uses.
once-title = No point is used twice
once-text = Return to the packing on the grid. A point holds only one rectangle. A blocked point is on the boundary, partway along a rectangle’s side. That rectangle fills all the room round the point, so no other can touch it. So the rectangles together score at most n.
once-result =
    { $count ->
        [one] They use { $count } point, and score { $score }.
       *[other] They use { $count } points, and score { $score }.
    }
# Drawn in each rectangle, on three lines. $points is a list of names, or how many there are.
label-rectangle =
    scores { $score }
    uses
    { $points }
left-title = A good cell is left
left-text = The { square } scores n + 1, so the uncovered cells together score at least 1. Only good cells score more than 0, so some uncovered cell is good.
left-task = Press one that is good.
left-try = Try a cell
left-result = The uncovered cells score { $sum }.
left-yes = Yes: the cell at { $rect } has no clash.
left-no = No: the cell at { $rect } has a clash.
# A screen reader’s name for the cell that was pressed.
mark-chosen = chosen
better-title = Nothing does better
better-text = Any packing moves onto the grid without losing area, and then leaves a whole good cell uncovered. So every packing leaves at least the area of the smallest good cell. Filling round that cell is best.
better-result = This packing leaves the dashed good cell: { $left }. The smallest (solid outline) is { $smallest }.
better-result-tie = A good cell that this packing leaves is { $left }, as small as any good cell.
proved-title = What we have proved
proved-text = So some best packing has at most four rectangles and one hole, which is a cell. Its area is not 0. So a full cover needs what we first ruled out: a point on a corner, or two facing points.
proved-result = The first packing covered { $first }. This one covers { $best }.
columns-title = Linear time
columns-text = There can be about n²/4 cells: too many to test. So look at the [columns](column) between the vertical arrows. A column’s [kind](kind) is two symbols, one for each side: the arrow’s direction (↑ or ↓), or | for the boundary. Rows have kinds too.
add-points =
    { $count ->
        [one] Add { $count } point
       *[other] Add { $count } points
    }
kinds-title = Only the kinds matter
kinds-text = A cell’s clashes depend only on its sides’ directions, which the kinds record. So two columns of one kind have good cells in the same rows, and the narrower column’s cells are smaller. The same goes for rows.
kinds-result = The outlined columns are of one kind. Their good cells are tinted.
kinds-result-none = With these points, no two columns have the same kind.
table-title = A small table
table-text = So keep the narrowest column of each kind, and drop the others (grey). At most six remain: the first, the last, ↑↑, ↑↓, ↓↑ and ↓↓. Do the same with the rows. A smallest good cell survives. The table lists the surviving good cells’ areas.
table-task = Press an entry to light its row and column.
walk-title = Two walks
walk-text = Merge the top’s and the bottom’s sorted points into one list. One walk along it finds the narrowest column of each kind, and any corner or facing points. Do the same for the rows, and test at most 36 cells. That takes linear time. Unsorted points take O(n log n).
walk-result = The smallest good cell is { $percent }.
# Before the merged list of points.
walk-list = List
# Before the narrowest column of each kind so far.
walk-narrowest = Narrowest
end-title = The end of the proof
end-text = From sorted points, the table gives the smallest good cell in linear time. At most four rectangles fill round it, and no packing covers more.
end-task = Pick another view, or an extra.
only-hole-title = No other box
only-hole-text = Suppose that a packing covers all but one box. Move the packing onto the grid. Each side stops at a grid line, so none enters the box. No area is lost, so the box stays the only hole. Say that m points lie partway along the box’s sides. No rectangle touches those, so the rectangles score at most n − m.
# Each argument is an equation, such as “n = 4”.
only-hole-result = Here { $n } and { $m }.
only-hole-stray = To show a move, { $name }’s rectangle starts short, on the dashed line.
good-box-title = That box is good
good-box-text = The { square } scores n + 1, so the box scores at least m + 1. As one cell, the box scores 1 minus its corner clashes. The m points’ arrows add m, and other arrows add 0. So it has no corner clash. A box can be the only hole exactly when it is good.
# $score is an equation, such as “m + 1 = 2”.
good-box-result = This box scores { $score }.
size-title = The hole’s size
size-text = The { square } scores n + 1, and no cell scores more than 1. So at least n + 1 cells are good. They do not overlap, so the smallest is at most 1/(n + 1) of the { square }.
# $total is an equation, such as “n + 1 = 5”. $bound and $hole are percentages.
size-result = Here { $total }, and the { $count } good cells are numbered. The bound is { $bound }. This hole is { $hole }.
size-worst = Worst case
size-random = Random points
walls-title = In the paper
walls-text = The 2017 paper finds the hole by following [walls](wall): straight runs of rectangle sides. It has two cases.
walls-result-across = Here one wall, drawn double, cuts right across. One rectangle fills one part, and the other part is a smaller problem.
walls-result-loop = Here no wall cuts right across, so each ends on another. Following them leads round a loop, which encloses the hole.
walls-other = Show the other case
open-title = Points inside
open-text = Let the points leave the boundary. No rectangle may have a point strictly inside it, so a new point can cost area. The paper leaves open whether a fast algorithm exists. This packing comes from a search.
open-task = Press “One point”, then add a point in its rectangle.
open-one-point = One point

## The Algorithm view, “Step by step”: the paper’s method as six lines of pseudocode, and a sentence for each step

code-deal = deal the points to their sides, in order
code-merge = merge each side with its opposite
code-pairs = find the closest pairs, side to side
code-try = try 5 shapes in 8 symmetries each:
code-keep = keep the least hole so far
code-return = return the packing that was kept
# In place of a long list of $points.
point-count =
    { $count ->
        [one] { $count } point
       *[other] { $count } points
    }
step-side =
    { $side ->
        [bottom] On the bottom, in order: { $points }. Points given in order round the boundary need no sorting.
        [top] On the top, in order: { $points }.
        [left] On the left, in order: { $points }.
       *[right] On the right, in order: { $points }.
    }
step-side-empty =
    { $side ->
        [bottom] The bottom side has no points.
        [top] The top side has no points.
        [left] The left side has no points.
       *[right] The right side has no points.
    }
step-merge =
    { $axis ->
        [x] Vertical lines, from left to right: { $points }. Merging two sorted lists takes one pass.
       *[y] Horizontal lines, from bottom to top: { $points }. Merging two sorted lists takes one pass.
    }
# In place of an empty list of $points.
step-no-lines = none
step-same-side =
    { $side ->
        [bottom] The closest two on the bottom: { $points }, { $gap } apart.
        [top] The closest two on the top: { $points }, { $gap } apart.
        [left] The closest two on the left: { $points }, { $gap } apart.
       *[right] The closest two on the right: { $points }, { $gap } apart.
    }
step-opposite-sides =
    { $side ->
        [bottom] The closest pair with a bottom point left of a top point: { $points }, { $gap } apart.
        [top] The closest pair with a top point left of a bottom point: { $points }, { $gap } apart.
        [left] The closest pair with a left point below a right point: { $points }, { $gap } apart.
       *[right] The closest pair with a right point below a left point: { $points }, { $gap } apart.
    }
# How a shape is turned: $symmetry below.
symmetry =
    { $turn ->
        [mirror-x] mirrored left to right
        [mirror-y] mirrored top to bottom
        [half] turned half round
        [rising] mirrored in the rising diagonal
        [right] turned right
        [left] turned left
        [falling] mirrored in the falling diagonal
       *[none] as it is
    }
# This and the next two are $candidate below.
candidate-impossible = { $shape }, { $symmetry }: no points for it
candidate-full = { $shape }, { $symmetry }: no hole
candidate-hole = { $shape }, { $symmetry }: a hole of { $size }, or { $percent }
step-tie = { $candidate }. That ties with the least so far.
step-least = { $candidate }. That is the least so far, so keep it.
step-no-better = { $candidate }. That is no better.
step-nothing = With no points there is nothing to try.
step-result = These points allow { $count } of the { $total } candidates. The best is { $candidate }.
algorithm-heading = The algorithm
algorithm-steps = Step by step
algorithm-methods = Three methods
algorithm-strings = Strings
algorithm-opening = The paper’s own method has no table: it tries 40 good boxes, and keeps the smallest.
back = Back
next = Next
# This button shows the steps one after another.
play = Play
pause = Pause
# In the list of examples, while the points are none of them.
example-own = Your own
algorithm-use-pinwheel = Use the pinwheel instead
# The label of the list of examples.
example = Example
step-count = Step { $number } of { $count }
algorithm-limit = This view can show at most { $limit } points, all on the boundary.
candidates-shapes = Shapes
candidates-turns = The shape’s eight turns
candidates-no-hole = no hole

## The Algorithm view, “Strings” and “Three methods”

# A string is a curve, as in “string graph”.
strings-claim = Two strings cross exactly when their rectangles overlap or share an anchor.
strings-picture = Each string comes in from outside and runs round one candidate rectangle. Dots mark the crossings. No two thick strings cross: they are the best packing.
strings-graph = So we want the heaviest independent set in an outer-string graph, weighing by area. That takes cubic time, and there are O(n³) candidates: polynomial, but O(n⁹).
strings-note = Only a few candidates are drawn. Drag a point to change them.
# This and the next two name the curves of the plot. Each has room for 7 letters.
plot-search = search
plot-cells = cells
plot-linear = linear
method-search = Search the rectangles
method-search-how = The best set with no overlap, among O(n³). Counts rectangles examined and cells priced, with an estimate for its guessing.
method-cells = Walk the cells by area
method-cells-how = O(n² log n). Counts the steps that build the grid, then cells made, compared and tested.
method-linear = Closest pairs
method-linear-how = O(n). Counts each visit to a point or a gap, and the 40 candidates.
methods-note = The search is an exact branch and bound, not the O(n⁹) algorithm that the paper cites.
# The three headings of the table.
methods-method = Method
methods-covers = Covers
methods-work = Work
methods-measuring = Measuring how the work grows…
methods-counted = What is counted
methods-over-limit = over { $limit } points
plot-description = Work against the number of points, on logarithmic axes. The search grows fastest, then the walk through cells, then the linear method.
plot-title = Work on random points (median of 5); dots are yours
# The horizontal axis.
plot-points = points
# The travel plot in Explore shows the hole’s area as one point goes round the boundary.
travel-title = Hole as { $name } travels round
travel-description = Hole as { $name } travels round: from none up to { $percent }.
# The four parts of the travel plot’s horizontal axis.
side-name =
    { $side ->
        [bottom] bottom
        [top] top
        [left] left
       *[right] right
    }

## The header, and the buttons at its end

# A screen reader’s names for three parts of the page.
views = Views
actions = Files and display
messages = Messages
save = Save
export = Export
share = Share
about = About
# In a teacher’s web page, it goes back to the teacher’s figure.
start-again = Start again
# The four tabs share one row on a phone, so keep them short.
view-explore = Explore
view-tour = Tour
view-algorithm = Algorithm
view-turn = Your turn
# Save, Export, Share and Open are verbs.
open = Open
open-tooltip = Open a saved figure or a list of points. You can also drop or paste one.
theme-light = Light
theme-light-name = Light theme
theme-dark = Dark
theme-dark-name = Dark theme
present-exit = Exit
# This button goes full screen, for a lecture.
present = Present
# These two buttons show only in Present.
figure-only = Figure only
my-points = My points
no-full-screen = Full screen is not allowed here. The browser’s own, often F11, still works.
# Closes a message.
ok = OK
needs-javascript = This page needs JavaScript.
language = Language
drawing-dropped = This change dropped the packing that you drew for the proof. Undo brings it back.
link-omitted = That figure had too many points for a link. Open its saved file to see it.
# The reason follows, in English.
link-refused = This link cannot be opened.

## Dialogs

close = Close
cancel = Cancel
copied = Copied
copy-blocked = Copying is blocked here. The text is selected: press Ctrl+C or ⌘C.
# A screen reader’s name for a Copy button. $label is the heading beside the button.
copy-name = Copy: { $label }
copy = Copy
# The paper’s title follows, in English.
about-authors = The problem, the theorem and the linear-time algorithm are by Therese Biedl, Ahmad Biniaz, Anil Maheshwari and Saeed Mehrabi:
about-proof = The Tour’s proof, by counting cells and clashes, is not the paper’s.
about-licence = This program is free to use, copy and change under the MIT licence.
about-licences = Licences
# At the foot of Explore and in the handout.
credit = After Biedl, Biniaz, Maheshwari and Mehrabi, CCCG 2017.

## Explore: the question, a sentence about the answer, and the buttons

explore-title =
    { $shape ->
        [box] How much of the box can be covered?
       *[square] How much of the square can be covered?
    }
answer-edge = One rectangle leaves a strip along an edge.
answer-corner = Two rectangles leave a corner.
answer-slab = Two rectangles leave a strip between them.
answer-notch = Three rectangles leave a notch.
answer-pinwheel = Four rectangles turn like a pinwheel.
# Here [words](hole) is shown in the hole’s colour.
answer-hole = The [hole](hole) measures { $size }.
answer-search-full =
    { $count ->
        [one] { $count } rectangle, with no [hole](hole).
       *[other] { $count } rectangles, with no [hole](hole).
    }
answer-search =
    { $count ->
        [one] { $count } rectangle, with every [hole](hole) hatched.
       *[other] { $count } rectangles, with every [hole](hole) hatched.
    }
answer-no-points = With no points, everything is one [hole](hole).
answer-searching = Still searching…
answer-unproved = The search has stopped without a proof.
answer-on-corner = A point on a corner covers everything alone: no [hole](hole).
answer-facing = Two points face each other and leave no [hole](hole).
highlight-point = Highlight { $name }
answer-hidden = Turn on the Packing layer to see the answer.
see-why = See why it is the best
link-limit = These are too many points for a link, so a reload may lose them. Save keeps them.

## Explore’s three drawers. Their buttons are in rows of three.

examples = Examples
layers = Layers and legend
points = Points
layer-packing = Packing
layer-grid = Grid Λ
layer-labels = Labels
layer-holes = Possible holes
layer-structure = Structure
layer-travel = Travel plot
layer-coordinates = Coordinates
# Points can then be moved, but not added or removed.
move-only = Move only
highlight = Highlight
highlight-none = No highlight
highlight-hole = Highlight the hole
layer-holes-note = A solid quarter, where two arrows leave a crossing, is a clash. A cell with no clash can be the hole; stronger red is smaller.
layer-structure-note = Walls run from their points. A double one cuts right across; red arrows circle an inner hole.
legend = Legend
legend-corner = A point holds this corner
legend-unused = This point holds no rectangle
legend-line = A line through a point
legend-arrow = A line straight across from a point
legend-hole = A hole, left uncovered
travel-select = Select a point to see the hole’s area as it travels round.
# A button that places points at random.
random = Random
random-count = How many random points
edit-table = Edit as table
free-switch = Let points leave the boundary
free-corner = Which corner a point may hold
# The two choices of free-corner.
free-rule =
    { $problem ->
        [lower-left] lower left only
       *[any] any corner
    }
random-progress =
    { $count ->
        [one] Placing { $count } point…
       *[other] Placing { $count } points…
    }
random-time =
    { $count ->
        [one] { $count } point sorted, solved and made ready to drag in { $time } ms.
       *[other] { $count } points sorted, solved and made ready to drag in { $time } ms.
    }
random-time-under =
    { $count ->
        [one] { $count } point sorted, solved and made ready to drag in under { $time } ms.
       *[other] { $count } points sorted, solved and made ready to drag in under { $time } ms.
    }
moved-back =
    { $count ->
        [one] Moved { $count } point back to the boundary. Undo brings it in again.
       *[other] Moved { $count } points back to the boundary. Undo brings them in again.
    }
# The label of the fields for the width and the height of the whole region.
box = Box
box-width = Width of the box
box-height = Height of the box
random-failed = Those points could not be placed.
box-not-number = Type the width and the height as numbers, such as 16 and 9.
free-limit = At most { $limit } points can leave the boundary, and there are { $count }.

## The table of coordinates in Explore

table-limit = The table shows up to { $limit } points. Export them as CSV to edit more.
table-point = Point
# A screen reader’s name for a field: “x of A”.
table-cell = { $axis } of { $name }
# In the empty fields of the last row.
table-new = new
table-not-number = { $text } is not a number. Type a decimal, or a fraction such as 1/3.
table-outside = Point { $name }, { $point }, is outside the { $width } by { $height } box. Move it, or enlarge the box.
table-off-boundary = Point { $name }, { $point }, is not on the boundary. Make its x 0 or { $width }, or its y 0 or { $height }, and keep it in the box.

## Round a slide of the Tour

# A screen reader’s name for the list of stops. It is a noun.
stop = Stop
go-to-stop = Go to a stop
use-my-points = Use my points from Explore
handout = Handout
slide-count = { $number } of { $count }
stop-shows-example = This is its example.
replay = Replay
# A link to the Algorithm view.
paper-method = The paper’s method
# A screen reader says this before a slide’s text.
spoken-title = { $title }.
# A screen reader’s name for three totals beside the count. They share one row.
ledger = The scores so far
ledger-rectangles = rectangles
ledger-uncovered = uncovered
cell-table = The good cells, by the kinds of their columns and rows

## On paper: the handout of the proof, and a puzzle’s worksheet

handout-back = Back to the Tour
print = Print
handout-example = The proof needs a few boundary points that leave a hole, so this handout uses the Tour’s example.
handout-terms = Terms
# $name is the product’s name.
handout-title = { $name }: the proof
worksheet-task = Draw the rectangles.

## Your turn: the puzzles

puzzle-title = Cover as much as you can
puzzle-keys = By keyboard: Tab to a point, use the arrows, and press Enter.
why-not-mine = Why not mine?
see-proof = See the proof
levels = Level, from easy to hard
next-puzzle = Next puzzle
other-puzzles = Other puzzles
# The number that picks a puzzle’s points.
seed = Seed
another = Another
seed-note = The same level and seed give everyone the same puzzle. Share has its link.
seed-rule = A seed is a whole number of up to nine digits.
puzzle-limit = A puzzle needs from 1 to { $limit } points.
puzzle-place-points = Place them in Explore.
level = Level { $level }

## The graded exercise, which a student opens in a course system such as Moodle

exercise-rules = Only a best packing earns full marks, and your best so far counts. A hint costs a tenth of the mark. After Reveal, a puzzle earns no more. If you stop early, hand in. Afterwards, check your grade in your course.
session-ended = This session has ended. Your earlier work is saved. Reopen the activity from your course.
session-ended-unsaved = This session has ended. Your last changes may not be saved yet. Reopen the activity from your course.
# A dialog’s title and text, before the answer is shown.
reveal-question = Reveal?
reveal-cost = This puzzle’s mark will stay at { $mark } of 100. You cannot undo this.
exercise-no-help = Hint and Reveal are only in the graded attempt.
# A screen reader’s name for a puzzle’s tab.
puzzle-tab =
    { $count ->
        [one] Puzzle { $number }: { $count } mark
       *[other] Puzzle { $number }: { $count } marks
    }
hint-cost = A hint costs a tenth of the mark.
exercise-revealed = You have seen this puzzle’s answer, so it earns no more marks.
exercise-preparing = Preparing the puzzles…
rules-title = Rules
puzzles = Puzzles

## The top of the graded exercise. The status has room for about 90 letters.

no-course-system = Nothing is recorded: no course system is connected.
not-started = Nothing is recorded: the course system did not start the activity. Reopen it.
unreadable = Nothing is recorded: the course system could not read your earlier work. Reopen the activity.
saving = Saving…
# Said only when the course system has the work. The browser’s own copy is “kept”.
saved = Saved
sent = Sent to the course system
offline = You are offline.
not-saved = Not saved yet.
log-in = Not saved. Your work is kept here: log in and reopen the activity.
try-again = Try again
hand-in = Hand in
keep-open = Keep this page open, or your work is lost.
kept-reopen = Your work is kept here. If this goes on, reopen the activity.
kept = Your work is kept here, and will be sent.
no-credit = Nothing is recorded: this visit is not for credit. Your recorded score stays { $grade }.
# $status is “Saving…”, “Saved” or “Sent to the course system”.
no-credit-earlier = This visit is not for credit. Your earlier work: { $status }
# A dialog’s title and text, before the work is handed in.
hand-in-question = Hand in?
hand-in-cost = Your score is { $grade } of 100. After you leave, the course system may not let you improve it.
grade = Score: { $grade } of 100
puzzles-changed = The puzzles have changed, and each new one starts at 0.
finished = You have finished.

## Open: reading a file of points. An error’s own reason follows these messages, in English.

reading = Reading points…
link-opened = Opened the link.
put-back = Put my points back
one-file = Open one file at a time.
file-opened = Opened { $name }.
text-opened = Opened the pasted text.
file-refused = { $name } cannot be opened.
text-refused = The pasted text cannot be opened.
box-resized = The box is now { $box }, to fit them.
points-opened =
    { $count ->
        [one] Opened { $count } point.
       *[other] Opened { $count } points.
    }
# $total is a count of points, such as “5 points”.
points-miss =
    { $count ->
        [one] { $count } of { $total } is not on the boundary of the { $box } box.
       *[other] { $count } of { $total } are not on the boundary of the { $box } box.
    }
guesses-title = Check how the points were read
guesses-keep = Keep this reading
guesses-two-points = Read it as two points
guesses-swap = Swap x and y
guesses-drop = Leave out line { $line }
miss-title = Some points miss the boundary
miss-move = Move them onto the boundary
miss-keep = Keep them inside
miss-moved = Moved { $count } onto the boundary.
miss-resize = Make the box { $box }
miss-shift = Shift all by { $offset }
miss-line = Line { $line }: { $point }
miss-point = Point { $number }: { $point }

## Open: the rectangles in a student’s CSV file

csv-not-anchored =
    { $problem ->
        [lower-left] The rectangle on line { $line } is not anchored. The point on that line must be its lower left corner.
       *[any] The rectangle on line { $line } is not anchored. The point on that line must be one of its corners.
    }
csv-limit = The rectangles were left out, because the page checks at most { $limit }.
csv-own = The file’s rectangles are the solver’s own answer, and cover { $coverage }.
csv-many = The file’s rectangles cover { $coverage }, and the most possible is { $best }. The figure shows a best packing, because a puzzle has at most { $limit } points.
csv-legal = The file’s rectangles are a legal packing, and cover { $coverage }.
csv-flat = The rectangle on line { $line } has no area. A rectangle needs both a width and a height.
csv-outside = The rectangle on line { $line } leaves the { $box } box. Rectangles must stay inside it.
csv-overlap = The rectangles on lines { $other } and { $line } overlap. Rectangles may share a side, but no more.
csv-reused = Lines { $other } and { $line } give rectangles to the same point. A point holds only one rectangle.
csv-not-empty = The rectangle on line { $line } has the point of line { $other } inside it. Rectangles must be empty.

## Save and Export. $name is a file’s name.

writing = Writing the file…
export-note = Pictures have the layers that are showing, on white, with their longer side 8.5 cm. The PNG is 600 dpi. The CSV lists the points and their rectangles. A title names these files, and those of Save and Share.
file-too-large = { $name } is larger than the 64 MB that Open reads.
downloading = Downloading { $name }.
writing-file = Writing { $name }…
# The title inside an SVG file.
picture-title = A packing of anchored rectangles
export-commas = CSV with semicolons and decimal commas
no-download = No download?
download-text = Its text
download-figure = The figure
download-picture = Right-click or hold the picture to save or copy it.
download-blocked = This site blocks downloads, and the file cannot be shown as text. Open the page in a tab of its own.

## Share

title = Title
title-placeholder = Title (optional)
instruction = Instruction
instruction-placeholder = A line of instruction
link = Link
link-with-rectangles = Link with your rectangles
share-local = This page is on your own computer, so its link and snippets work only here. Send a file instead, or upload this page and share from there.
qr-code = QR code of the link
qr-too-long = The link is too long for a QR code that a room could scan.
qr-enlarge = Show it large
qr-title = Scan to open this figure
share-too-many = There are too many points for a link. Share the saved file instead: Open reads it back exactly.
share-save = Save the file
script = Script
script-note = Put it beside a web page of your own, to have figures there.
script-snippet = Script snippet, for a web page
iframe-snippet = Iframe snippet, where scripts are stripped
# In Share, while a teacher’s own translation is showing.
share-own-translation = A link or an iframe cannot hold your own translation. The files and the script snippet do.
iframe-dark = The iframe is for a dark page
class-files = Files for a class, which need no server
web-page = Web page
web-page-note = Opens on what is showing. Mail it or upload it.
scorm-package = SCORM package
scorm-note = This figure as a graded puzzle or, if you tick any, these levels of Your turn. The seed picks their points.
# In the empty field for the seed.
seed-random = random
# In the four lines below, use the names that Moodle has in your language.
moodle-settings = In Moodle, other settings give wrong grades, so use these:
moodle-method = Grading method: Highest grade. Maximum grade: 100.
moodle-attempts = Attempts grading: Highest attempt.
moodle-force = Force completed, Force new attempt and Lock after final attempt: No.
moodle-completion = Completion: by a minimum score, not by “Passed”.
not-proved = The best packing of these points is not proved, so it cannot be graded. Use fewer points.
seed-chosen = Its seed is { $seed }.
change-figure = Change the figure, or tick some levels.

## The language menu, and the report on a teacher’s own translation

# Keep this sentence in your own translation: it is about the four languages that come with the page.
language-by-model = Spanish, French, Chinese and Arabic were translated by a model. No native speaker has reviewed them.
language-own = To add or correct a language, translate this file in a text editor, and give it to Open.
language-download = Download the English text
# $name is the name of the language that is showing.
language-download-current = Download the text in { $name }
language-remove = Stop using my translation
translation-too-large = A translation can be at most { $limit } kB.
translation-encoding = Save the file as UTF-8.
# The words in quotes stay as they are.
translation-no-tag = Give the language’s code on a line such as “language-tag = de”.
translation-empty = It has none of the page’s messages.
translation-opened = The page now uses this translation, and so do the files from Share.
translation-is-english = Its “language-tag” is “en”, so it replaces the English. For another language, change that line.
translation-missing =
    { $count ->
        [one] { $count } message is missing, and stays in English.
       *[other] { $count } messages are missing, and stay in English.
    }
translation-mistakes = Mistakes in the translation
# One line of the report. $problem is one of the messages below.
mistake = Line { $line }: { $problem }
# The parser’s own reason follows, in English.
mistake-syntax = This is not valid Fluent. Check its braces, straight quotes, keys, * and indentation.
mistake-twice = “{ $id }” is given twice.
mistake-reference = “{ $id }” inserts the message “{ $name }”, so this file needs that message too.
mistake-unknown = No message is called “{ $id }”. Keep the English name before the “=”.
mistake-argument = “{ $id }” has no argument called { $name }.
mistake-missing-argument = “{ $id }” leaves out { $name }.
mistake-key = “{ $id }” has no choice called { $key }. Keep the English key.
mistake-indent = Remove the space before “{ $id }”.
mistake-terms = “{ $id }” must mark the same terms as the English, with the same ids in round brackets.
