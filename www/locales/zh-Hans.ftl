### Anchored Packing, in Simplified Chinese.
### This file was translated by a model. No native speaker has reviewed it.
###
### The terms. Each has one word, which is used for nothing else.
###
### square: 正方形
### frame (and “box” outside the Tour, where it is the whole region): 底板
### box (in the Tour): 方框
### rectangle: 矩形
### cell: 格子
### clash: 冲突
### overlap: 重叠
### cross, crossing: 相交, 交点
### hole: 空洞
### arrow: 箭线
### grid: 网格
### packing: 铺法
### good: 好 (好方框, 好格子)
### inner (always of a side): 内边
### stray: 游离 (游离线)
### score: 分值
### mark, grade (in the graded exercise): 得分, 成绩
### block: 挡住 (a blocked point: 被挡点)
### use: 占用
### hold: 锚定 (the holding point, or anchor: 锚点)
### column: 列
### row: 行 (第 n 行 is also a line of a file, as Chinese has no other word)
### kind: 类型
### wall: 墙
### side: 边 (顶边, 底边, 左侧边, 右侧边)
### boundary: 边界
### corner: 角
### corner piece: 角块
### face each other: 正对
### Tour, stop: 导览, 节

## The language

language-tag = zh-Hans
language-name = 简体中文
separator =
    { $kind ->
        [sentence] {""}
        [semicolon] {"；"}
       *[comma] {"、"}
    }

## Numbers and places, which other messages use as arguments

size-by = { $width } 乘 { $height }
place =
    { $side ->
        [bottom] 底边，x 为 { $at }
        [top] 顶边，x 为 { $at }
        [left] 左侧边，y 为 { $at }
       *[right] 右侧边，y 为 { $at }
    }
position = x 为 { $x }，y 为 { $y }
range = { $from } 至 { $to }
list-more = 另有 { $count } 项

## The figure’s description, which only a screen reader says. Each $items is a list.

description-clash =
    { $corner ->
        [upper-left] { $first } 与 { $second } 的箭线交点的左上方
        [upper-right] { $first } 与 { $second } 的箭线交点的右上方
        [lower-left] { $first } 与 { $second } 的箭线交点的左下方
       *[lower-right] { $first } 与 { $second } 的箭线交点的右下方
    }
description-clashes = 冲突：{ $items }。
description-marked = 标为“{ $label }”的区域：{ $items }。
description-box = 底板宽 { $width }，高 { $height }，x 轴向右，y 轴向上，共有 { $count } 个点。
keys-move = 选中一个点后，按方向键移动它，按加号键添加一个点，按 Delete 键删除它。按 Control Z 撤销。
keys-draw = 选中一个点后，按方向键移动其矩形的对角，按回车键画出矩形，按 Delete 键擦除矩形。按 Control Z 撤销。
keys-fixed = 选中一个点后，按方向键移动它。按 Control Z 撤销。
keys-slider = 选中一条线后，按方向键移动它。
keys-description = 按 D 键朗读这段描述。
description-area = { $rect }，占 { $percent }
description-point = { $name }，{ $place }
description-held = { $name } 锚定的矩形：{ $rect }，占 { $percent }
description-points = 点：{ $items }。
description-rectangles = 矩形：{ $items }。
description-no-rectangle = 尚未画出矩形。
description-hole = 空洞：{ $items }。
description-cells = 可以成为唯一的空洞的格子：{ $items }。
mark-good-cell = 好格子
mark-highlighted = 突出显示
mark-smallest = 最小的好格子
mark-part-of-best = 某种最优铺法的一部分

## What a screen reader says of a point, and after an action

figure-name = 含 { $count } 个点的铺法图
puzzle-name = 含 { $count } 个点的铺法题目
action-replaced = 已将原有的点替换为 { $count } 个点。
action-drew-several = 已画出 { $count } 个矩形。
action-erased-several = 已擦除 { $count } 个矩形。
action-removed = 已删除点 { $name }。
action-removed-undone = 已删除点 { $name }。各点恢复原来的名称。
action-removed-last-renamed = 已删除点 { $name }。点 { $last } 现改名为 { $name }。
action-removed-renamed = 已删除点 { $name }。后面各点的名称依次前移：{ $next } 改为 { $name }，依此类推。
action-added = 已添加点 { $name }：{ $place }。
action-moved = 已移动 { $name }：{ $place }。
action-moved-side = 已移动一条边。
action-drew = 已画出 { $name } 的矩形：{ $rect }。
action-erased = 已擦除 { $name } 的矩形：{ $rect }。
action-blocked = 不能再往这个方向移动了。
action-undone = 撤销了这一步：{ $action }
action-undone-last = 已撤销上一次更改。
action-redone = 重做了这一步：{ $action }
action-redone-last = 已重做上一次更改。
spoken-result = { $amount } { $claim }。
cells-name = 网格中的格子。用方向键查看哪些格子可以成为唯一的空洞。
spoken-cell = { $rect }。{ $verdict }
draft-illegal = 对角的位置：{ $place }。这个矩形还不符合规则。
draft-legal = 对角的位置：{ $place }。按回车键画出矩形。
point-holds = { $place }；锚定的矩形：{ $rect }
point-holds-nothing = { $place }；未锚定矩形
point-name = 点 { $name }

## The headline: a large percentage, and then one of these claims in small type

claim-optimal = 已覆盖，达到最大值
claim-hidden = 最优铺法已隐藏
claim-range = 可被覆盖
claim-revealed = 是最大覆盖率；你覆盖了 { $yours }
claim-revealed-found = 是已找到的最大值；你覆盖了 { $yours }
claim-attempt = 已覆盖；最多可覆盖 { $best }
claim-attempt-found = 已覆盖；已找到的最大值是 { $best }

## Advice under the headline. It has room for two or three short lines.

cell-cannot = 这个格子不能成为唯一的空洞：它有冲突，即有两条箭线从它的同一个角沿边前进。
cell-can = 这个格子可以成为唯一的空洞，它占总面积的 { $percent }。
advice-revealed = 这是一种最优铺法。隐藏答案后可以继续作答。
advice-solved = 解出来了！没有更优的铺法。
advice-empty = 还没有覆盖任何区域。
advice-shortfall = 还可以多覆盖 { $percent }。
advice-layer-limit = 要显示解释铺法的图层，点不能超过 { $limit } 个，且须全在边界上。
advice-coincident = { $first } 与 { $second } 重合，因此算作一个点。
instructions-puzzle =
    { $device ->
        [touch] 从一个点开始拖动，画出它的矩形。连点两下该点可擦除矩形。
       *[mouse] 从一个点开始拖动，画出它的矩形。双击该点可擦除矩形。
    }
instructions-boundary =
    { $device ->
        [touch] 点可以拖动；轻点边界可添加，连点两下可删除。
       *[mouse] 点可以拖动；单击边界添加点，双击点将其删除。
    }
instructions-free =
    { $device ->
        [touch] 点可以拖动；轻点任意位置可添加，连点两下可删除。
       *[mouse] 点可以拖动；单击任意位置可添加，双击可删除。
    }
instructions-fixed = 拖动一个点试试。
hint-clashes = 提示：两条箭线离开交点时所夹的实心扇形就是冲突。空洞里没有冲突。
hint-no-clashes = 提示：两条箭线相交会产生冲突。这里没有箭线相交，所以任何格子都可以成为唯一的空洞。
hint-good-cells = 提示：着色的格子没有冲突，所以都可以成为唯一的空洞。哪一个最小？
hint-rectangle = 提示：虚线矩形是某种最优铺法的一部分。
hint-count = 提示：有一种最优铺法含 { $count } 个矩形。
hint-smallest = 提示：只留下最小的那个（画有斜线），其余全部覆盖。它的位置：{ $rect }。
hint-anchors = 提示：有一种最优铺法，其矩形由 { $names } 锚定。

## Why an action is refused. These appear in place of the advice.

refused-flat-snapped =
    { $direction ->
        [vertical] 这样面积为零：角会吸附到最近的网格线上。请再向上或向下移一些。
       *[horizontal] 这样面积为零：角会吸附到最近的网格线上。请再向左或向右移一些。
    }
refused-flat = 这样面积为零。请从 { $name } 移到其矩形的对角。
refused-overlap = 这样会与 { $other } 的矩形重叠。矩形之间至多只能共边。
refused-reused = { $name } 和 { $other } 是同一个点，而一个点只能锚定一个矩形。
refused-not-empty = 这样 { $inside } 会落在矩形内部。矩形内部不能有点。
refused-not-anchored = 这里 { $name } 必须是左下角，请向右上方画。
refused-outside = 这样会超出底板。
refused-no-draft = 还没有可画的矩形。请先用方向键移动对角。
refused-fixed = 这里可以移动点，但不能添加或删除点。
refused-no-room = 没有足够宽敞的空位了。请直接点击要添加点的位置。
refused-free-limit = 允许点离开边界时，最多只能有 { $limit } 个点。
refused-limit = 边界上最多只能有 { $limit } 个点。
refused-attempt = 无法恢复之前的作答。
unsupported-browser = 此图需要 WebAssembly，且浏览器版本不低于 Safari 16.4、Chrome 110 或 Firefox 121。请使用新版浏览器，或请网站允许 'wasm-unsafe-eval'。

## Buttons under the figure. Five share one row, so keep them short.

add-point = 添加点
remove = 删除
undo = 撤销
redo = 重做
hint = 提示
hide-answer = 隐藏答案
reveal = 看答案
start-over = 重来
reset = 重置
remove-point = 删除 { $name }

## Captions in the magnifier of a tiny hole. Each has room for about 16 letters.

lens-hole = 空洞（已拉伸）
lens-lines = 附近的线
lens-width = 视野宽 { $width }

## Words that several views use

rules =
    { $problem ->
        [any] 每个矩形须以一个给定点为角（锚点），每点至多用一次。矩形不得重叠或倾斜，内部也不得有给定点。
        [lower-left] 每个矩形须以一个给定点为左下角（锚点），每点至多用一次。矩形不得重叠或倾斜，内部也不得有给定点。
       *[boundary] 每个矩形须以边界上的一个给定点为角（锚点），每点至多用一次。矩形不得重叠或倾斜。
    }
square =
    { $shape ->
        [frame] 底板
       *[square] 正方形
    }
shape-edge = 贴边
shape-corner = 缺角
shape-slab = 夹缝
shape-notch = 凹口
shape-pinwheel = 风车
example-facing = 两点正对
example-on-corner = 点在角上
example-diagonal = 对角线
example-halving = 逐次减半
example-many-holes = 多个空洞

## The Tour’s terms. The proof depends on keeping them apart, so settle their translations first.
## In a slide, [words](id) makes the words a term that can be pressed. Translate the words, and keep the id.

term-name =
    { $term ->
        [packing] 铺法
        [hole] 空洞
        [arrow] 箭线
        [grid] 网格
        [box] 方框
        [clash] 冲突
        [good] 好
        [inner] 内边
        [cell] 格子
        [stray] 游离线
        [score] 分值
        [block] 挡住
        [use] 占用
        [column] 列
       *[kind] 类型
    }
define-packing = 一组互不重叠的矩形，各由不同的点在角上锚定。
define-hole = 没有被任何矩形覆盖的一块区域。
define-arrow = 从一个点出发、垂直射到对边的线段。
define-grid = 所有点的箭线的全体。
define-box = 有四条边，且每条边都在网格或边界上的区域。
define-clash = 两条箭线相交处，二者前进方向之间的夹角。
define-good = 四个角内都没有冲突。
define-inner = 不在边界上的边。
define-cell = 没有箭线从中穿过的方框。
define-stray = 有矩形的边落在其上，但本身既不在网格上、也不在边界上的直线。
define-score = 区域内的格子数减去冲突数。
define-block = 点在矩形的边上但不在角上，就说矩形挡住该点。
define-use = 矩形由某点锚定，或挡住某点，就说它占用该点。
define-column = 相邻两条竖直箭线之间，或箭线与边界之间的长条区域。
define-kind = 一列的左右两边（或一行的上下两边）各自的箭线方向（或为边界）。
define-wall = 由矩形的共线边接续而成、且不在边界上的线段。

## The Tour’s parts, and why a stop cannot take the student’s points. A stop is a group of slides.

part-introduction = 引言
part-holes = 哪些空洞可能出现？
part-better = 还有更优的铺法吗？
part-fast = 能算多快？
part-extras = 拓展
stop-limit-free = 本节最多能显示 { $limit } 个点。
stop-limit = 本节最多能显示 { $limit } 个点，且须全在边界上。
stop-no-points = 没有点时，整个区域就是一个空洞。本节至少需要一个点。
stop-corner = { $names } 在角上，所以能完全覆盖，如图所示。本节需要一组会留下空洞的点。
stop-facing = { $names } 彼此正对，所以能完全覆盖，如图所示。本节需要一组会留下空洞的点。

## The Tour, slide by slide. A slide has a title, a text, a task in bold, and a result in a tinted panel.
## A stop’s title is also in a narrow list, which has room for about 22 letters. $name, $first and $second are points, such as A.

problem-title = 问题
problem-text = 用矩形覆盖{ square }，使覆盖的面积尽可能大。{ $rules }这些矩形构成一种[铺法](packing)。未被覆盖的一块区域称为[空洞](hole)。
problem-task = 拖动一个点。图中始终显示一种最优铺法。
problem-result = 小三角标出了每个矩形的锚点。
theorem-title = 要证明的结论
theorem-text = 若有一个点在{ square }的角上，就能完全覆盖；若有两个点在对边上彼此正对，也能完全覆盖。以下假设这两种情形都不出现。这时必存在一种最优铺法，它只有一个空洞，且至多有四个矩形。若每条边上的点都已排序，就能在线性时间内找到它。
theorem-result = Biedl、Biniaz、Maheshwari 和 Mehrabi 于 2017 年用另一种方法证明了这个结论。
arrows-title = 箭线与网格
arrows-text = 每个点发出一条[箭线](arrow)，穿过{ square }，垂直射到对边。所有箭线合起来构成[网格](grid)。由于没有彼此正对的点，任何两条箭线都不会迎面相遇。
hole-title = 拖动空洞
hole-printed-title = 方框
hole-text = 四条边都在网格或边界上的区域称为[方框](box)。能否只留下画有斜线的方框，用矩形铺满其余部分？图中会自动试铺；若试铺的矩形重叠，别的铺法也都不行。证明见“拓展”部分。
hole-task = 拖动方框的各边。矩形何时会重叠？
hole-can-size = 它可以成为唯一的空洞，尺寸为 { $size }。
hole-cannot-overlap = 它不能成为唯一的空洞：有两个矩形重叠。
label-overlap = 重叠
hole-side =
    { $side ->
        [bottom] 空洞的底边
        [top] 空洞的顶边
        [left] 空洞的左侧边
       *[right] 空洞的右侧边
    }
hole-side-on-arrow =
    { $direction ->
        [up] 在 { $name } 的箭线上，箭线向上，x 为 { $at }。
        [down] 在 { $name } 的箭线上，箭线向下，x 为 { $at }。
        [right] 在 { $name } 的箭线上，箭线向右，y 为 { $at }。
       *[left] 在 { $name } 的箭线上，箭线向左，y 为 { $at }。
    }
hole-side-on-boundary = 在边界上，{ $axis } 为 { $at }。
clash-title = 冲突
clash-text = { $first } 与 { $second } 的箭线相交后，各自继续前进（粗线）。在每个交点处，两个前进方向之间的夹角（涂色处）称为一个[冲突](clash)。若方框的四个内角都不是冲突，就称它为[好](good)方框。别处有没有冲突无关紧要。
clash-text-no-crossing = 两条箭线相交后，各自继续前进。在每个交点处，两个前进方向之间的夹角称为一个[冲突](clash)。若方框的四个内角都不是冲突，就称它为[好](good)方框。别处有没有冲突无关紧要。
clash-task = 拖动各边，注意观察四个角。
hole-can-good = 它可以成为唯一的空洞：它是好方框。
corner-name =
    { $corner ->
        [lower-left] 左下角
        [lower-right] 右下角
        [upper-left] 左上角
       *[upper-right] 右上角
    }
hole-cannot-clash =
    { $count ->
        [1] 它不能成为唯一的空洞：{ $corners }有冲突。
        [2] 它不能成为唯一的空洞：{ $corners }都有冲突。
        [4] 它不能成为唯一的空洞：四个角都有冲突。
       *[other] 它不能成为唯一的空洞：{ $corners }都有冲突。
    }
fill-title = 铺满四周
one-rectangle-title = 一个点的矩形
one-rectangle-text =
    { $side ->
        [top] 这是一个好方框，它的顶边在 { $name } 的箭线上。从 { $name } 出发，沿箭线走到方框较远的那个角。让 { $name } 取走粗线上方的全部区域。这块区域是一个矩形，且 { $name } 在它的角上。
        [bottom] 这是一个好方框，它的底边在 { $name } 的箭线上。从 { $name } 出发，沿箭线走到方框较远的那个角。让 { $name } 取走粗线下方的全部区域。这块区域是一个矩形，且 { $name } 在它的角上。
        [left] 这是一个好方框，它的左侧边在 { $name } 的箭线上。从 { $name } 出发，沿箭线走到方框较远的那个角。让 { $name } 取走粗线左方的全部区域。这块区域是一个矩形，且 { $name } 在它的角上。
       *[right] 这是一个好方框，它的右侧边在 { $name } 的箭线上。从 { $name } 出发，沿箭线走到方框较远的那个角。让 { $name } 取走粗线右方的全部区域。这块区域是一个矩形，且 { $name } 在它的角上。
    }
all-round-title = 其余各边同理
all-round-text = 方框的边若不在边界上，就称为[内边](inner)。每条内边都在某一个点的箭线上，让这个点按同样的方法取走一个矩形，从这条边一直延伸到边界。可能出问题的只有虚线围出的角块。
label-corner-piece = 角块
two-take-title = 两点都取的角块
two-take-text = 换一个方框来看，{ $first } 和 { $second } 都取了涂灰的角块。两条箭线都先沿这个角块的边走，然后相交，再沿方框的边前进，于是方框的这个角内就有冲突。好方框没有这样的冲突，所以它周围的矩形不会重叠。
two-take-text-no-example = 假设有两个点取了同一个角块。那么两条箭线都先沿这个角块的边走，然后相交，再沿方框的边前进，于是方框的这个角内就有冲突。好方框没有这样的冲突，所以它周围的矩形不会重叠。
neither-takes-title = 两点都不取的角块
neither-takes-text = { $first } 和 { $second } 都没有取虚线围出的角块。两个矩形都以远离锚点的一端与这个角块相接。所以任选其中一个矩形加以延长，就能盖住这个角块。
neither-takes-text-no-example = 假设某个角块两旁的点都没有取它。两个矩形都以远离锚点的一端与这个角块相接。所以任选其中一个矩形加以延长，就能盖住这个角块。
neither-takes-result = 这里延长的是 { $first } 的矩形。
label-left-over = 剩余
four-title = 至多四个矩形
four-text = 因此，每个好方框都可以成为唯一的空洞。每条内边对应一个矩形，所以至多需要四个矩形。
four-result =
    { $count ->
        [4] 这个方框需要用满四个矩形。
       *[other] 这个方框需要 { $count } 个矩形。
    }
shapes-title = 五种形状
shapes-text = 除整个{ square }外，好方框按内边的条数和位置可分为五种形状。
shapes-task =
    { $count ->
        [5] 拖动各边，找出全部五种形状。
       *[other] 拖动各边，找出这些点能形成的 { $count } 种形状。
    }
hole-can-shape = 它可以成为唯一的空洞：形状为“{ $name }”，有 { $count } 条内边。
hole-can-whole = 它可以成为唯一的空洞：它有 0 条内边。
cells-title = 最小的好格子
cells-text = 网格把{ square }分割成一个个小方框，称为[格子](cell)。图中着色的是好格子。任何一个好格子的四周都能铺满，所以我们选最小的那个（画有斜线）。下面证明：任何铺法留下的未覆盖面积都不小于它的面积。
draw-title = 画一种铺法
draw-printed-title = 任意一种铺法
draw-text = 别的铺法会不会覆盖得更多，比如只留下几个小空洞？下面的证明将始终围绕一种铺法进行，而这种铺法可以任意选取。
draw-task = 画出你的铺法：从一个点开始拖动。
draw-result = 你的铺法覆盖了 { $percent }。双击一个点可擦除它的矩形。
draw-result-empty = 如果你不画，就采用虚线所示的铺法。
draw-random = 随机铺法
draw-erase = 擦除
mark-dashed = 虚线
stray-title = 移动游离线
stray-text = 矩形的边若不在网格或边界上，其所在直线称为[游离线](stray)。把同一条游离线上的所有边一起平移。这些边的长度不变，所以覆盖面积随移动距离均匀变化。因此，若朝一个方向移动会使面积减少，那么朝反方向移动同样的距离，面积就会增加同样多。
stray-task = 朝两个方向拖动粗线。
stray-result-none = 这种铺法覆盖了 { $percent }，且没有游离线。
stray-result =
    { $direction ->
        [left] 已覆盖 { $percent }。向左移动，覆盖面积增加。
        [right] 已覆盖 { $percent }。向右移动，覆盖面积增加。
        [down] 已覆盖 { $percent }。向下移动，覆盖面积增加。
        [up] 已覆盖 { $percent }。向上移动，覆盖面积增加。
       *[tie] 已覆盖 { $percent }。无论朝哪个方向移动，面积都不变。
    }
stray-position = { $axis } 为 { $at }。
stray-name = 游离线
label-grows = 变大
label-shrinks = 变小
onto-grid-title = 移到网格上
onto-grid-text = 朝面积不减的方向移动游离线，直到碰上网格线、另一条游离线或边界。任何边都不会越过别的边，所以不会出现重叠。游离线上没有给定点，所以各点仍锚定着自己的矩形。若有矩形被压成线段，就去掉它。每移动一次，游离线就减少一条；重复这一步，直到全部消失。
onto-grid-result = 移动前：{ $before }。移动后：{ $after }。
plan-title = 证明思路
plan-text = 现在每个矩形都由完整的格子组成。设共有 n 个互不重合的点。我们将给每个格子规定一个[分值](score)，使{ square }的分值为 n + 1，而所有矩形的分值之和至多为 n。由两者之差，可以找出一个未被覆盖的好格子。
score-title = 格子的分值
score-text = 一个格子的分值等于 1 减去它里面的冲突数，所以只有好格子的分值大于 0。一个区域的分值等于其中的格子数减去冲突数。
score-result = { square }的分值为 { $sum }。
add-arrows-title = { square }的分值为 n + 1
add-arrows-text = 没有箭线时，整个{ square }就是一个格子，分值为 1。现在逐条添加箭线。若新箭线与已有的 k 条箭线相交，就会增加 k 个冲突和 k + 1 个格子。所以每条箭线都使分值增加 1。
add-arrows-result-none = 只有一个格子：分值为 1。
add-arrow = 添加箭线
clear = 清空
cell-count = { $count } 个格子
clash-count = { $count } 个冲突
arrow-keeps-score = { $name } 的箭线增加了 { $cells }和 { $clashes }：分值仍为 { $after }。
arrow-raises-score = { $name } 的箭线增加了 { $cells }和 { $clashes }：分值从 { $before } 变为 { $after }。
uses-title = 矩形的分值
uses-text = 任取网格上一个有锚点的矩形。若某点在矩形的边上但不在角上，就说矩形[挡住](block)了该点，使该点无处锚定自己的矩形。矩形的锚点和被它挡住的点，统称为它[占用](use)的点。
uses-task = 试试看，能否画出一个分值大于所占用点数的矩形。
uses-result = 这个矩形的分值为 { $score }，占用 { $count } 个点：{ $names }。
uses-result-corner = { $names } 在它的角上但不是锚点，不算被它占用。
inside-title = 在矩形内计数
inside-text = 为了求这个矩形的分值，先去掉从它内部穿过的箭线。这时它只是一个格子，所以分值为 1，有冲突时则更小。在锚点旁边记一个 1。接下来，再把这些箭线放回去。
inside-result = 分值为 { $score }。
inside-no-arrow = 没有这样的箭线穿过这个矩形。
inside-arrows-back = { $names } 的箭线已放回。
use-example = 改用示例
blocked-title = 被挡住的点的箭线：加 1
blocked-text = 被挡住的点，其箭线从矩形的边上出发。若它在矩形内与 k 条箭线相交，就会增加 k 个冲突和 k + 1 个格子。它穿出矩形时（橙色圆圈），产生的冲突在矩形外。所以分值增加 1。把这个 1 记在该点旁边。
outside-title = 外来的箭线：加 0
outside-text = 其余穿过矩形的箭线，都从矩形的一条边进入，而这条边在网格上。这个交点处的冲突在矩形内。若这条箭线在矩形内又与 k 条箭线相交，就一共增加 k + 1 个冲突和 k + 1 个格子。综上，矩形的分值不会超过它占用的点数。
once-title = 点不会被重复占用
once-text = 回到已移到网格上的那种铺法。一个点只能锚定一个矩形。被挡住的点在边界上，又在某个矩形一条边的中途，所以这个矩形盖住了它周围的全部空间，别的矩形都碰不到它。因此，所有矩形的分值之和至多为 n。
once-result = 这些矩形共占用 { $count } 个点，分值之和为 { $score }。
label-rectangle =
    分值 { $score }
    占用点
    { $points }
left-title = 必留下一个好格子
left-text = { square }的分值为 n + 1，所以未覆盖格子的分值之和至少为 1。而只有好格子的分值大于 0，所以未覆盖的格子中必有好格子。
left-task = 点击一个未覆盖的好格子。
left-try = 试一个格子
left-result = 未覆盖格子的分值之和为 { $sum }。
left-yes = 对：这个格子（{ $rect }）没有冲突。
left-no = 不对：这个格子（{ $rect }）有冲突。
mark-chosen = 已选中
better-title = 没有更优的铺法
better-text = 任何铺法都能移到网格上而不减少覆盖面积，移完后必有一个完整的好格子未被覆盖。因此，任何铺法留下的面积都不小于最小好格子的面积。可见，铺满最小好格子的四周就是最优铺法。
better-result = 这种铺法留下了虚线所示的好格子，占 { $left }。实线圈出的是最小的好格子，占 { $smallest }。
better-result-tie = 这种铺法留下的一个好格子占 { $left }，已是好格子中最小的。
proved-title = 已证明的结论
proved-text = 因此，存在一种最优铺法，它至多有四个矩形，只有一个空洞，且这个空洞是一个格子。这个空洞的面积大于零，所以要完全覆盖，就必须出现开头排除的情形：有一个点在边界的角上，或有两个点彼此正对。
proved-result = 最初的铺法覆盖了 { $first }，这种铺法覆盖了 { $best }。
columns-title = 线性时间
columns-text = 格子可多达约 n²/4 个，逐个检验太慢。为此，考察竖直箭线分出的各[列](column)。一列的两条侧边各是 ↑、↓ 或边界（|），按先左后右的顺序写出，就是这一列的[类型](kind)。行的类型可同样定义。
add-points = 添加 { $count } 个点
kinds-title = 只需看类型
kinds-text = 格子里有哪些冲突，只取决于它各边的方向，而这些方向由列和行的类型给出。所以，类型相同的两列，其好格子出现在相同的行，而较窄那一列的好格子较小。对于行也是如此。
kinds-result = 圈出的各列类型相同，其中的好格子已着色。
kinds-result-none = 对于这组点，任何两列的类型都不相同。
table-title = 一张小表
table-text = 因此，每种类型只保留最窄的一列，其余的（灰色）都去掉。这样至多剩下六列：第一列、最后一列，以及 ↑↑、↑↓、↓↑、↓↓ 各一列。对行也同样处理。全图最小的好格子中，至少有一个会保留下来。表中给出了保留下来的好格子的面积。
table-task = 点击表中的一项，查看它所在的行和列。
walk-title = 两遍扫描
walk-text = 把顶边和底边上已排序的点归并成一个序列。扫描一遍，就能找出每种类型中最窄的列，并发现在角上或彼此正对的点。对行也同样处理，再检验至多 36 个格子。整个过程只需线性时间。若点未排序，则需要 O(n log n) 时间。
walk-result = 最小的好格子占 { $percent }。
walk-list = 序列
walk-narrowest = 最窄
end-title = 证毕
end-text = 只要点已排序，借助这张表就能在线性时间内找到最小的好格子。至多四个矩形就能铺满它的四周，而且任何铺法都不能覆盖得更多。
end-task = 到其他视图继续探索，或选读一节拓展内容。
only-hole-title = 别的方框都不行
only-hole-text = 假设某种铺法只留下一个方框，其余全部覆盖。把这种铺法移到网格上。边在移动时碰到网格线就停下，所以不会进入方框；覆盖面积又不减少，所以方框仍是唯一的空洞。设有 m 个点在方框的边上但不在角上。任何矩形都碰不到这些点，所以矩形的分值之和至多为 n − m。
only-hole-result = 这里 { $n }，{ $m }。
only-hole-stray = 为演示移动，{ $name } 的矩形起初较短，到虚线为止。
good-box-title = 它必是好方框
good-box-text = { square }的分值为 n + 1，所以这个方框的分值至少为 m + 1。只看作一个格子时，它的分值为 1 减去各角内的冲突数。这 m 个点的箭线共使分值增加 m，其余箭线不改变分值。要达到 m + 1，角内就不能有冲突。因此，一个方框可以成为唯一的空洞，当且仅当它是好方框。
good-box-result = 这个方框的分值为 { $score }。
size-title = 空洞的大小
size-text = { square }的分值为 n + 1，而每个格子的分值都不超过 1，所以至少有 n + 1 个好格子。它们互不重叠，所以最小的一个至多占{ square }的 1/(n + 1)。
size-result = 这里 { $total }，好格子已编号，共 { $count } 个。上界是 { $bound }，这个空洞占 { $hole }。
size-worst = 最坏情形
size-random = 随机取点
walls-title = 论文中的做法
walls-text = 2017 年的论文沿着[墙](wall)来寻找空洞。矩形的边在同一直线上连成的线段称为墙。论文分两种情形讨论。
walls-result-across = 这里，双线所示的墙贯穿整个区域。一部分由一个矩形铺满，另一部分是一个规模更小的问题。
walls-result-loop = 这里没有贯穿整个区域的墙，所以每堵墙都止于另一堵墙。沿着墙走会绕成一圈，圈内就是空洞。
walls-other = 看另一种情形
open-title = 点在内部的情形
open-text = 现在允许点离开边界。任何矩形的内部（不含边）都不得有给定点，所以多一个点，覆盖面积反而可能减少。是否存在快速算法，论文没有解决。图中的铺法是通过搜索得到的。
open-task = 点击“单点示例”按钮，再在矩形内添加一点。
open-one-point = 单点示例

## The Algorithm view, “Step by step”: the paper’s method as six lines of pseudocode, and a sentence for each step

code-deal = 把各点按顺序分到所在的边
code-merge = 归并每组对边上的点
code-pairs = 找出同一边上、两对边间最近的两点
code-try = 尝试 5 种形状，各 8 种对称变换：
code-keep = 保留目前最小的空洞
code-return = 返回所保留的铺法
point-count = { $count } 个点
step-side =
    { $side ->
        [bottom] 底边上依次有：{ $points }。若各点是沿边界依次给出的，就不必排序。
        [top] 顶边上依次有：{ $points }。
        [left] 左侧边上依次有：{ $points }。
       *[right] 右侧边上依次有：{ $points }。
    }
step-side-empty =
    { $side ->
        [bottom] 底边上没有点。
        [top] 顶边上没有点。
        [left] 左侧边上没有点。
       *[right] 右侧边上没有点。
    }
step-merge =
    { $axis ->
        [x] 竖直线，从左到右：{ $points }。归并两个有序序列只需扫描一遍。
       *[y] 水平线，从下到上：{ $points }。归并两个有序序列只需扫描一遍。
    }
step-no-lines = 无
step-same-side =
    { $side ->
        [bottom] 底边上最近的两点：{ $points }，间距为 { $gap }。
        [top] 顶边上最近的两点：{ $points }，间距为 { $gap }。
        [left] 左侧边上最近的两点：{ $points }，间距为 { $gap }。
       *[right] 右侧边上最近的两点：{ $points }，间距为 { $gap }。
    }
step-opposite-sides =
    { $side ->
        [bottom] 底边的点在左、顶边的点在右的最近点对：{ $points }，间距为 { $gap }。
        [top] 顶边的点在左、底边的点在右的最近点对：{ $points }，间距为 { $gap }。
        [left] 左侧边的点在下、右侧边的点在上的最近点对：{ $points }，间距为 { $gap }。
       *[right] 右侧边的点在下、左侧边的点在上的最近点对：{ $points }，间距为 { $gap }。
    }
symmetry =
    { $turn ->
        [mirror-x] 左右翻转
        [mirror-y] 上下翻转
        [half] 旋转半周
        [rising] 沿左下至右上的对角线翻转
        [right] 向右旋转
        [left] 向左旋转
        [falling] 沿左上至右下的对角线翻转
       *[none] 保持原样
    }
candidate-impossible = { $shape }（{ $symmetry }）：缺少所需的点
candidate-full = { $shape }（{ $symmetry }）：没有空洞
candidate-hole = { $shape }（{ $symmetry }）：空洞尺寸为 { $size }，占 { $percent }
step-tie = { $candidate }。与目前最小的一样大。
step-least = { $candidate }。这是目前最小的，予以保留。
step-no-better = { $candidate }。没有改进。
step-nothing = 没有点，也就没有可尝试的方案。
step-result = 在 { $total } 个候选方案中，这组点能实现 { $count } 个。最优的是{ $candidate }。
algorithm-heading = 算法
algorithm-steps = 逐步演示
algorithm-methods = 三种方法
algorithm-strings = 曲线
algorithm-opening = 论文本身的方法不需要表：它尝试 40 个好方框，保留其中最小的。
back = 上一步
next = 下一步
play = 播放
pause = 暂停
example-own = 自定义
algorithm-use-pinwheel = 改用风车示例
example = 示例
step-count = 第 { $number } 步，共 { $count } 步
algorithm-limit = 此视图最多能显示 { $limit } 个点，且须全在边界上。
candidates-shapes = 形状
candidates-turns = 该形状的八种对称变换
candidates-no-hole = 无空洞

## The Algorithm view, “Strings” and “Three methods”

strings-claim = 两条曲线相交，当且仅当它们对应的矩形重叠或有同一个锚点。
strings-picture = 每条曲线从外部进入，绕一个候选矩形一周。小圆点标出交点。粗曲线两两不相交，它们对应的就是最优铺法。
strings-graph = 于是问题化为：以面积为权，求外曲线图（outer-string graph）的最大权独立集。这需要立方级的时间，而候选矩形有 O(n³) 个，所以虽是多项式时间，却高达 O(n⁹)。
strings-note = 图中只画出了少数几个候选矩形。拖动一个点可以改变它们。
plot-search = 搜索
plot-cells = 格子
plot-linear = 线性
method-search = 搜索矩形
method-search-how = 在 O(n³) 个矩形中找出互不重叠的最优组合。统计检查过的矩形数和估价过的格子数，再加上启发式试探的估计运算量。
method-cells = 按面积遍历格子
method-cells-how = O(n² log n)。统计建立网格的步数，以及生成、比较和检验格子的次数。
method-linear = 最近点对
method-linear-how = O(n)。统计访问点或间隔的次数，再加上 40 个候选方案。
methods-note = 这里的搜索是精确的分支定界法，不是论文引用的 O(n⁹) 算法。
methods-method = 方法
methods-covers = 覆盖率
methods-work = 运算量
methods-measuring = 正在测量运算量的增长情况……
methods-counted = 统计的内容
methods-over-limit = 超过 { $limit } 个点
plot-description = 运算量随点数变化的双对数坐标图。搜索增长最快，遍历格子次之，线性方法最慢。
plot-title = 随机点的运算量（5 次的中位数）；圆点对应你的点
plot-points = 点数
travel-title = { $name } 绕边界一周时的空洞面积
travel-description = { $name } 绕边界一周时的空洞面积：最小为零，最大为 { $percent }。
side-name =
    { $side ->
        [bottom] 底边
        [top] 顶边
        [left] 左侧边
       *[right] 右侧边
    }

## The header, and the buttons at its end

views = 视图
actions = 文件与显示
messages = 消息
save = 保存
export = 导出
share = 分享
about = 关于
start-again = 重新开始
view-explore = 探索
view-tour = 导览
view-algorithm = 算法
view-turn = 练一练
open = 打开
open-tooltip = 打开已保存的图或点的清单，也可以直接拖入或粘贴。
theme-light = 浅色
theme-light-name = 浅色主题
theme-dark = 深色
theme-dark-name = 深色主题
present-exit = 退出
present = 放映
figure-only = 只显示图
my-points = 我的点
no-full-screen = 此处不允许全屏。仍可使用浏览器自带的全屏功能（通常是 F11）。
ok = 确定
needs-javascript = 本页面需要 JavaScript。
language = 语言
drawing-dropped = 这次更改清除了你为证明所画的铺法。点击“撤销”可以恢复。
link-omitted = 那幅图的点太多，无法放入链接。请打开它保存的文件查看。
link-refused = 无法打开此链接。

## Dialogs

close = 关闭
cancel = 取消
copied = 已复制
copy-blocked = 此处无法自动复制。文本已选中，请按 Ctrl+C 或 ⌘C。
copy-name = 复制：{ $label }
copy = 复制
about-authors = 本问题、定理及线性时间算法出自 Therese Biedl、Ahmad Biniaz、Anil Maheshwari 和 Saeed Mehrabi 的论文：
about-proof = “导览”中的证明采用对格子和冲突计数的方法，与论文的证明不同。
about-licence = 本程序依照 MIT 许可证发布，可自由使用、复制和修改。
about-licences = 许可证
credit = 依据 Biedl、Biniaz、Maheshwari 和 Mehrabi 的论文（CCCG 2017）。

## Explore: the question, a sentence about the answer, and the buttons

explore-title =
    { $shape ->
        [box] 底板最多能被覆盖多少？
       *[square] 正方形最多能被覆盖多少？
    }
answer-edge = 一个矩形，留下贴边的一条。
answer-corner = 两个矩形，留下一个角。
answer-slab = 两个矩形，中间留下一条夹缝。
answer-notch = 三个矩形，留下一个凹口。
answer-pinwheel = 四个矩形，排成风车的形状。
answer-hole = [空洞](hole)的尺寸为 { $size }。
answer-search-full = 共 { $count } 个矩形，没有[空洞](hole)。
answer-search = 共 { $count } 个矩形，所有[空洞](hole)都画有斜线。
answer-no-points = 没有点时，整个区域就是一个[空洞](hole)。
answer-searching = 仍在搜索……
answer-unproved = 搜索已停止，未能证明结果最优。
answer-on-corner = 角上的一个点就能完全覆盖，没有[空洞](hole)。
answer-facing = 两个点彼此正对，不会留下[空洞](hole)。
highlight-point = 突出显示 { $name }
answer-hidden = 开启“铺法”图层即可看到答案。
see-why = 为什么这是最优的
link-limit = 点太多，无法放入链接，刷新页面后可能丢失。点击“保存”可以保留它们。

## Explore’s three drawers. Their buttons are in rows of three.

examples = 示例
layers = 图层与图例
points = 点
layer-packing = 铺法
layer-grid = 网格 Λ
layer-labels = 标注
layer-holes = 可能的空洞
layer-structure = 结构
layer-travel = 绕行图
layer-coordinates = 坐标
move-only = 仅可移动
highlight = 突出显示
highlight-none = 不突出显示
highlight-hole = 突出显示空洞
layer-holes-note = 两条箭线离开交点时所夹的实心扇形就是冲突。没有冲突的格子可以成为唯一的空洞；红色越浓，格子越小。
layer-structure-note = 墙从各自的点出发。双线所示的墙贯穿整个区域；红色箭头环绕着不挨边界的空洞。
legend = 图例
legend-corner = 点在这个角上锚定矩形
legend-unused = 这个点未锚定矩形
legend-line = 过某个点的直线
legend-arrow = 从点垂直射到对边的线
legend-hole = 空洞，即未覆盖的区域
travel-select = 选中一个点，查看它绕边界一周时空洞面积的变化。
random = 随机
random-count = 随机点的个数
edit-table = 用表格编辑
free-switch = 允许点离开边界
free-corner = 点可以锚定矩形的哪个角
free-rule =
    { $problem ->
        [lower-left] 仅限左下角
       *[any] 任意一个角
    }
random-progress = 正在放置 { $count } 个点……
random-time = { $count } 个点已完成排序和求解，可以拖动，用时 { $time } 毫秒。
random-time-under = { $count } 个点已完成排序和求解，可以拖动，用时不到 { $time } 毫秒。
moved-back = 已将 { $count } 个点移回边界。点击“撤销”可让其回到内部。
box = 底板
box-width = 底板的宽
box-height = 底板的高
random-failed = 无法放置这些点。
box-not-number = 宽和高请输入数字，例如 16 和 9。
free-limit = 允许点离开边界时，最多只能有 { $limit } 个点，而现在有 { $count } 个。

## The table of coordinates in Explore

table-limit = 表格最多显示 { $limit } 个点。要编辑更多的点，请导出为 CSV。
table-point = 点
table-cell = { $name } 的 { $axis } 坐标
table-new = 新增
table-not-number = “{ $text }”不是数字。请输入小数，或 1/3 这样的分数。
table-outside = 点 { $name } { $point } 在 { $width } × { $height } 的底板之外。请移动该点，或扩大底板。
table-off-boundary = 点 { $name } { $point } 不在边界上。请把它的 x 设为 0 或 { $width }，或把 y 设为 0 或 { $height }，并且不要超出底板。

## Round a slide of the Tour

stop = 节
go-to-stop = 跳到某一节
use-my-points = 使用我在“探索”中的点
handout = 讲义
slide-count = { $number } / { $count }
stop-shows-example = 现在显示的是本节的示例。
replay = 重播
paper-method = 论文的算法
spoken-title = { $title }。
ledger = 目前已知的分值
ledger-rectangles = 所有矩形
ledger-uncovered = 未覆盖部分
cell-table = 好格子一览表，按所在列和行的类型排布

## On paper: the handout of the proof, and a puzzle’s worksheet

handout-back = 返回导览
print = 打印
handout-example = 这个证明需要少量位于边界上、且会留下空洞的点，所以这里改用示例。
handout-terms = 术语
handout-title = { $name }：证明
worksheet-task = 请画出矩形。

## Your turn: the puzzles

puzzle-title = 覆盖尽可能大的面积
puzzle-keys = 键盘操作：按 Tab 键选中一个点，用方向键调整，再按回车键。
why-not-mine = 我哪里没铺好？
see-proof = 查看证明
levels = 难度，由易到难
next-puzzle = 下一题
other-puzzles = 其他题目
seed = 随机种子
another = 换一题
seed-note = 难度和随机种子相同，每个人得到的题目就相同。题目的链接在“分享”中。
seed-rule = 随机种子须为不超过九位的非负整数。
puzzle-limit = 一道题需要 1 至 { $limit } 个点。
puzzle-place-points = 请在“探索”中放置这些点。
level = 难度 { $level }

## The graded exercise, which a student opens in a course system such as Moodle

exercise-rules = 只有最优铺法才能得满分，得分按你迄今最优的一次作答计算。每用一次提示，扣该题得分的十分之一。看过答案后，该题不能再得分。如果中途结束，请提交。完成后，请到课程中核对成绩。
session-ended = 本次会话已结束。之前的作答已保存。请从课程中重新打开此活动。
session-ended-unsaved = 本次会话已结束。最近的更改可能尚未保存。请从课程中重新打开此活动。
reveal-question = 要看答案吗？
reveal-cost = 本题得分将固定为 { $mark } 分（满分 100）。此操作无法撤销。
exercise-no-help = “提示”和“看答案”仅在计入成绩的作答中可用。
puzzle-tab = 第 { $number } 题：{ $count } 分
hint-cost = 每用一次提示，扣本题得分的十分之一。
exercise-revealed = 你已看过本题的答案，所以本题不能再得分。
exercise-preparing = 正在准备题目……
rules-title = 规则
puzzles = 题目

## The top of the graded exercise. The status has room for about 90 letters.

no-course-system = 作答不会被记录：未连接课程平台。
not-started = 作答不会被记录：课程平台未能启动此活动。请重新打开。
unreadable = 作答不会被记录：课程平台无法读取你之前的作答。请重新打开此活动。
saving = 正在保存……
saved = 已保存
sent = 已发送到课程平台
offline = 网络已断开。
not-saved = 尚未保存。
log-in = 未保存。作答已暂存在本机，请登录后重新打开此活动。
try-again = 重试
hand-in = 提交
keep-open = 请勿关闭本页面，否则作答会丢失。
kept-reopen = 作答已暂存在本机。若问题持续，请重新打开此活动。
kept = 作答已暂存在本机，稍后会发送。
no-credit = 作答不会被记录：本次不计入成绩。已记录的成绩仍为 { $grade } 分。
no-credit-earlier = 本次不计入成绩。之前的作答：{ $status }
hand-in-question = 要提交吗？
hand-in-cost = 你的成绩是 { $grade } 分（满分 100）。离开后，课程平台可能不再允许你提高成绩。
grade = 成绩：{ $grade } / 100
puzzles-changed = 题目已更改，每道新题从 0 分算起。
finished = 你已完成练习。

## Open: reading a file of points. An error’s own reason follows these messages, in English.

reading = 正在读取点……
link-opened = 已打开链接。
put-back = 恢复我的点
one-file = 一次只能打开一个文件。
file-opened = 已打开 { $name }。
text-opened = 已打开粘贴的文本。
file-refused = 无法打开 { $name }。
text-refused = 无法打开粘贴的文本。
box-resized = 为容纳这些点，底板已调整为 { $box }。
points-opened = 已读入 { $count } 个点。
points-miss = { $total }中有 { $count } 个不在 { $box } 底板的边界上。
guesses-title = 请核对点的读取方式
guesses-keep = 就这样读取
guesses-two-points = 读作两个点
guesses-swap = 交换 x 和 y
guesses-drop = 忽略第 { $line } 行
miss-title = 有些点不在边界上
miss-move = 把它们移到边界上
miss-keep = 让它们留在内部
miss-moved = 已将 { $count } 个点移到边界上。
miss-resize = 把底板改为 { $box }
miss-shift = 全部平移 { $offset }
miss-line = 第 { $line } 行：{ $point }
miss-point = 第 { $number } 个点：{ $point }

## Open: the rectangles in a student’s CSV file

csv-not-anchored =
    { $problem ->
        [lower-left] 第 { $line } 行的矩形没有被锚定。该行的点必须是它的左下角。
       *[any] 第 { $line } 行的矩形没有被锚定。该行的点必须是它的一个角。
    }
csv-limit = 已忽略文件中的矩形，因为本页面最多只能检查 { $limit } 个。
csv-own = 文件中的矩形就是求解器给出的答案，覆盖了 { $coverage }。
csv-many = 文件中的矩形覆盖了 { $coverage }，最多可覆盖 { $best }。由于一道题最多只能有 { $limit } 个点，图中显示的是一种最优铺法。
csv-legal = 文件中的矩形是符合规则的铺法，覆盖了 { $coverage }。
csv-flat = 第 { $line } 行的矩形面积为零。矩形的宽和高都必须大于零。
csv-outside = 第 { $line } 行的矩形超出了 { $box } 的底板。矩形必须在底板之内。
csv-overlap = 第 { $other } 行和第 { $line } 行的矩形重叠。矩形之间至多只能共边。
csv-reused = 第 { $other } 行和第 { $line } 行的矩形属于同一个点。一个点只能锚定一个矩形。
csv-not-empty = 第 { $line } 行的矩形内部含有第 { $other } 行的点。矩形内部不能有点。

## Save and Export. $name is a file’s name.

writing = 正在写入文件……
export-note = 图片包含当前显示的图层，白色背景，长边为 8.5 厘米。PNG 的分辨率为 600 dpi。CSV 包含各点及其矩形。标题会用作这些文件的名称，“保存”和“分享”生成的文件也是如此。
file-too-large = { $name } 超过了“打开”所能读取的上限 64 MB。
downloading = 正在下载 { $name }。
writing-file = 正在写入 { $name }……
picture-title = 锚定矩形的一种铺法
export-commas = CSV 以分号分隔，以逗号作小数点
no-download = 没有开始下载？
download-text = 文件的文本
download-figure = 图
download-picture = 右键单击或长按图片，即可保存或复制。
download-blocked = 此网站禁止下载，而该文件又无法以文本显示。请在单独的标签页中打开本页面。

## Share

title = 标题
title-placeholder = 标题（选填）
instruction = 说明
instruction-placeholder = 一句操作说明
link = 链接
link-with-rectangles = 含你所画矩形的链接
share-local = 本页面在你自己的电脑上，所以链接和嵌入代码只在本机有效。请改为发送文件，或先上传本页面，再从那里分享。
qr-code = 链接的二维码
qr-too-long = 链接太长，生成的二维码无法供全班扫描。
qr-enlarge = 放大显示
qr-title = 扫码打开此图
share-too-many = 点太多，无法放入链接。请改为分享保存的文件，用“打开”即可原样读回。
share-save = 保存文件
script = 脚本
script-note = 把它和你自己的网页放在一起，即可在网页中显示图。
script-snippet = 脚本嵌入代码，用于网页
iframe-snippet = iframe 嵌入代码，用于会过滤脚本的网站
share-own-translation = 链接和 iframe 无法携带你自己的译文，文件和脚本嵌入代码则可以。
iframe-dark = iframe 用于深色页面
class-files = 供班级使用的文件，无需服务器
web-page = 网页
web-page-note = 打开后即是当前显示的内容。可用邮件发送或上传。
scorm-package = SCORM 课件
scorm-note = 把此图做成一道计入成绩的题目；若勾选了难度，则改用“练一练”中相应难度的题目，其中的点由随机种子决定。
seed-random = 随机
moodle-settings = 在 Moodle 中请按以下方式设置，否则成绩会出错：
moodle-method = 评分方法：最高分。最高得分：100。
moodle-attempts = 多次学习评分策略：最高分。
moodle-force = “强制为完成”“强制为新尝试”和“在最后一次尝试后锁定”：否。
moodle-completion = 完成条件：按最低分数判定，不要按“已通过”判定。
not-proved = 这组点的最优铺法未经证明，因此无法评分。请减少点数。
seed-chosen = 它的随机种子是 { $seed }。
change-figure = 请修改此图，或勾选一些难度。

## The language menu, and the report on a teacher’s own translation

language-by-model = 西班牙语、法语、中文和阿拉伯语由模型翻译，未经母语人士审校。
language-own = 要添加或修正一种语言，请在文本编辑器中翻译此文件，再用“打开”载入。
language-download = 下载英文文本
language-download-current = 下载当前语言（{ $name }）的文本
language-remove = 停用我的译文
translation-too-large = 译文不能超过 { $limit } kB。
translation-encoding = 请以 UTF-8 编码保存文件。
translation-no-tag = 请单独写明语言代码，例如“language-tag = de”。
translation-empty = 其中没有本页面的任何消息。
translation-opened = 本页面现已使用此译文，“分享”生成的文件也会使用它。
translation-is-english = 它的“language-tag”是“en”，因此替换的是英文。若是其他语言，请修改这一行。
translation-missing = 缺少 { $count } 条消息，缺少的消息仍以英文显示。
translation-mistakes = 译文中的错误
mistake = 第 { $line } 行：{ $problem }
mistake-syntax = 这不是有效的 Fluent 语法。请检查花括号、直引号、键名、* 和缩进。
mistake-twice = “{ $id }”出现了两次。
mistake-reference = “{ $id }”引用了消息“{ $name }”，所以此文件也须包含该消息。
mistake-unknown = 没有名为“{ $id }”的消息。请保留“=”前的英文名称。
mistake-argument = “{ $id }”没有名为 { $name } 的参数。
mistake-missing-argument = “{ $id }”遗漏了 { $name }。
mistake-key = “{ $id }”没有名为 { $key } 的选项。请保留英文键名。
mistake-indent = 请删除“{ $id }”前面的空格。
mistake-terms = “{ $id }”标记的术语必须与英文相同，圆括号中的 id 也必须相同。
