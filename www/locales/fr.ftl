### Anchored Packing in French. This file was translated by a model, and no native speaker has reviewed it.
###
### The terms, each of which has one meaning only:
### square: carré
### frame: cadre (masculine, like carré; also “box” outside the Tour, where that is the whole region)
### box: boîte
### rectangle: rectangle
### cell: case
### clash: conflit (overlap: se chevaucher; crossing: croisement)
### hole: trou
### arrow: flèche (arrow keys: touches de direction)
### grid: grille
### packing: agencement (best: optimal)
### good: bonne
### inner: interne
### stray: flottante
### score: valeur, valoir (an exercise’s mark: note)
### block: bloquer
### use: utiliser
### hold: ancrer
### column: colonne
### row: rangée (line: ligne)
### kind: type
### wall: mur
### side: côté
### boundary: bord
### corner: coin
### corner piece: pièce de coin
###
### There is a narrow no-break space (U+202F) before ; ? and !, and a no-break space (U+00A0) before : and inside « ».

## The language

language-tag = fr
language-name = Français
separator =
    { $kind ->
        [sentence] {" "}
        [semicolon] {" ; "}
       *[comma] {", "}
    }

## Numbers and places, which other messages use as arguments

size-by = { $width } par { $height }
place =
    { $side ->
        [bottom] côté inférieur, x { $at }
        [top] côté supérieur, x { $at }
        [left] côté gauche, y { $at }
       *[right] côté droit, y { $at }
    }
position = x { $x } ; y { $y }
range = de { $from } à { $to }
list-more = et { $count } de plus

## The figure’s description, which only a screen reader says. Each $items is a list.

description-clash =
    { $corner ->
        [upper-left] en haut à gauche du croisement de { $first } et { $second }
        [upper-right] en haut à droite du croisement de { $first } et { $second }
        [lower-left] en bas à gauche du croisement de { $first } et { $second }
       *[lower-right] en bas à droite du croisement de { $first } et { $second }
    }
description-clashes = Conflits : { $items }.
description-marked = Avec la marque « { $label } » : { $items }.
description-box =
    { $count ->
        [one] Un cadre de largeur { $width } et de hauteur { $height }, avec x vers la droite et y vers le haut, contient { $count } point.
       *[other] Un cadre de largeur { $width } et de hauteur { $height }, avec x vers la droite et y vers le haut, contient { $count } points.
    }
keys-move = Sur un point, les touches de direction le déplacent, la touche plus en ajoute un et Suppr le retire. Contrôle Z annule.
keys-draw = Sur un point, les touches de direction déplacent le coin opposé de son rectangle, Entrée trace le rectangle et Suppr l’efface. Contrôle Z annule.
keys-fixed = Sur un point, les touches de direction le déplacent. Contrôle Z annule.
keys-slider = Sur une ligne, les touches de direction la déplacent.
keys-description = La touche D lit cette description.
description-area = { $rect } ; { $percent }
description-point = { $name }, { $place }
description-held = { $name } ancre le rectangle { $rect } ; { $percent }
description-points = Points : { $items }.
description-rectangles = Rectangles : { $items }.
description-no-rectangle = Aucun rectangle n’est tracé.
description-hole = Le trou : { $items }.
description-cells = Cases qui peuvent être le trou : { $items }.
mark-good-cell = bonne case
mark-highlighted = en évidence
mark-smallest = plus petite bonne case
mark-part-of-best = partie d’un agencement optimal

## What a screen reader says of a point, and after an action

figure-name =
    { $count ->
        [one] Agencement à { $count } point
       *[other] Agencement à { $count } points
    }
puzzle-name =
    { $count ->
        [one] Défi d’agencement à { $count } point
       *[other] Défi d’agencement à { $count } points
    }
action-replaced =
    { $count ->
        [one] Points remplacés par { $count } point.
       *[other] Points remplacés par { $count } points.
    }
action-drew-several =
    { $count ->
        [one] { $count } rectangle tracé.
       *[other] { $count } rectangles tracés.
    }
action-erased-several =
    { $count ->
        [one] { $count } rectangle effacé.
       *[other] { $count } rectangles effacés.
    }
action-removed = Point { $name } retiré.
action-removed-undone = Point { $name } retiré. Les points reprennent leurs anciens noms.
action-removed-last-renamed = Point { $name } retiré. Le point { $last } s’appelle maintenant { $name }.
action-removed-renamed = Point { $name } retiré. Les noms suivants se décalent : { $next } devient { $name }, et ainsi de suite.
action-added = Point { $name } ajouté : { $place }.
action-moved = Point { $name } déplacé : { $place }.
action-moved-side = Côté déplacé.
action-drew = Rectangle de { $name } tracé : { $rect }.
action-erased = Rectangle de { $name } effacé : { $rect }.
action-blocked = Impossible d’aller plus loin dans ce sens.
action-undone = Action annulée : { $action }
action-undone-last = Dernière modification annulée.
action-redone = Action rétablie : { $action }
action-redone-last = Dernière modification rétablie.
spoken-result = { $amount } { $claim }.
cells-name = Cases de la grille. Parcourez-les avec les touches de direction pour savoir lesquelles peuvent être le trou.
spoken-cell = { $rect }. { $verdict }
draft-illegal = Coin opposé en { $place }. Ce rectangle n’est pas encore valide.
draft-legal = Coin opposé en { $place }. Entrée trace le rectangle.
point-holds = { $place } ; ancre le rectangle { $rect }
point-holds-nothing = { $place } ; n’ancre aucun rectangle
point-name = Point { $name }

## The headline: a large percentage, and then one of these claims in small type

claim-optimal = couverts, le maximum possible
claim-hidden = L’agencement optimal est masqué
claim-range = peuvent être couverts
claim-revealed = est le maximum ; vous couvrez { $yours }
claim-revealed-found = est le meilleur trouvé ; vous couvrez { $yours }
claim-attempt = couverts ; le maximum est { $best }
claim-attempt-found = couverts ; le meilleur trouvé est { $best }

## Advice under the headline. It has room for two or three short lines.

cell-cannot = Cette case ne peut pas être le trou : elle a un conflit, là où deux flèches quittent son coin.
cell-can = Cette case peut être le trou. Elle occupe { $percent } du total.
advice-revealed = Voici un agencement optimal. Masquez-le pour reprendre le vôtre.
advice-solved = Gagné ! Aucun agencement ne fait mieux.
advice-empty = Rien n’est encore couvert.
advice-shortfall = Encore { $percent } à gagner.
advice-layer-limit = Les calques qui expliquent l’agencement admettent au plus { $limit } points, tous sur le bord.
advice-coincident = { $first } et { $second } sont au même endroit : ils comptent pour un seul point.
instructions-puzzle =
    { $device ->
        [touch] Glissez depuis un point pour tracer son rectangle. Touchez deux fois le point pour effacer ce rectangle.
       *[mouse] Glissez depuis un point pour tracer son rectangle. Double-cliquez sur le point pour effacer ce rectangle.
    }
instructions-boundary =
    { $device ->
        [touch] Déplacez un point. Un appui sur le bord en ajoute un, un double appui le retire.
       *[mouse] Déplacez un point. Un clic sur le bord en ajoute un, un double clic le retire.
    }
instructions-free =
    { $device ->
        [touch] Déplacez un point. Un appui ailleurs en ajoute un, un double appui le retire.
       *[mouse] Déplacez un point. Un clic ailleurs en ajoute un, un double clic le retire.
    }
instructions-fixed = Déplacez un point.
hint-clashes = Indice : un quadrant plein, là où deux flèches quittent un croisement, est un conflit. Le trou n’en a pas.
hint-no-clashes = Indice : tout croisement de flèches crée un conflit. Ici, il n’y en a pas : toute case peut être le trou.
hint-good-cells = Indice : les cases colorées sont sans conflit, donc chacune peut être le trou. Quelle est la plus petite ?
hint-rectangle = Indice : le rectangle en pointillé fait partie d’un agencement optimal.
hint-count =
    { $count ->
        [one] Indice : il existe un agencement optimal à { $count } rectangle.
       *[other] Indice : il existe un agencement optimal à { $count } rectangles.
    }
hint-smallest = Indice : couvrez tout sauf la plus petite, hachurée : { $rect }.
hint-anchors = Indice : un agencement optimal a ses rectangles en { $names }.

## Why an action is refused. These appear in place of the advice.

refused-flat-snapped =
    { $direction ->
        [vertical] Aire nulle : les coins se calent sur la ligne de grille la plus proche. Allez plus haut ou plus bas.
       *[horizontal] Aire nulle : les coins se calent sur la ligne de grille la plus proche. Allez plus à gauche ou à droite.
    }
refused-flat = Aire nulle. Allez de { $name } jusqu’au coin opposé de son rectangle.
refused-overlap = Il chevaucherait le rectangle de { $other }. Deux rectangles peuvent partager un côté, pas plus.
refused-reused = { $name } et { $other } sont le même point, et un point n’ancre qu’un rectangle.
refused-not-empty = { $inside } serait à l’intérieur. Les rectangles doivent être vides.
refused-not-anchored = Ici, { $name } doit être le coin inférieur gauche : allez vers le haut et la droite.
refused-outside = Cela sortirait du cadre.
refused-no-draft = Rien à tracer pour l’instant. Déplacez d’abord le coin opposé avec les touches de direction.
refused-fixed = Ici, vous pouvez déplacer les points, mais pas en ajouter ni en retirer.
refused-no-room = Il ne reste aucun endroit dégagé. Appuyez là où vous voulez le point.
refused-free-limit = Au plus { $limit } points peuvent quitter le bord.
refused-limit = Le bord admet au plus { $limit } points.
refused-attempt = Le travail précédent n’a pas pu être restauré.
unsupported-browser = Cette figure nécessite WebAssembly et au moins Safari 16.4, Chrome 110 ou Firefox 121. Prenez un navigateur récent, ou demandez au site d’autoriser 'wasm-unsafe-eval'.

## Buttons under the figure. Five share one row, so keep them short.

add-point = Ajouter
remove = Retirer
undo = Annuler
redo = Rétablir
hint = Indice
hide-answer = Masquer
reveal = Révéler
start-over = Tout effacer
reset = Réinitialiser
remove-point = Retirer { $name }

## Captions in the magnifier of a tiny hole. Each has room for about 16 letters.

lens-hole = trou étiré
lens-lines = lignes voisines
lens-width = largeur { $width }

## Words that several views use

rules =
    { $problem ->
        [any] Chaque rectangle est ancré par un coin à son propre point donné. Les rectangles ne doivent ni se chevaucher, ni être inclinés, ni avoir un point à l’intérieur.
        [lower-left] Chaque rectangle est ancré par son coin inférieur gauche à son propre point donné. Les rectangles ne doivent ni se chevaucher, ni être inclinés, ni avoir un point à l’intérieur.
       *[boundary] Chaque rectangle est ancré par un coin à son propre point donné du bord. Les rectangles ne doivent ni se chevaucher ni être inclinés.
    }
square =
    { $shape ->
        [frame] cadre
       *[square] carré
    }
shape-edge = Marge
shape-corner = Coin
shape-slab = Bande
shape-notch = Encoche
shape-pinwheel = Moulinet
example-facing = Face à face
example-on-corner = Sur un coin
example-diagonal = Diagonale
example-halving = Moitiés
example-many-holes = Trous

## The Tour’s terms. The proof depends on keeping them apart, so settle their translations first.
## In a slide, [words](id) makes the words a term that can be pressed. Translate the words, and keep the id.

term-name =
    { $term ->
        [packing] agencement
        [hole] trou
        [arrow] flèche
        [grid] grille
        [box] boîte
        [clash] conflit
        [good] bonne
        [inner] interne
        [cell] case
        [stray] flottante
        [score] valeur
        [block] bloquer
        [use] utiliser
        [column] colonne
       *[kind] type
    }
define-packing = Des rectangles qui ne se chevauchent pas, chacun ancré par un coin à son propre point.
define-hole = Une partie qu’aucun rectangle ne couvre.
define-arrow = Une ligne qui va d’un point au côté opposé, perpendiculairement.
define-grid = Les flèches de tous les points.
define-box = Une région à quatre côtés, chacun sur la grille ou sur le bord.
define-clash = L’angle entre deux flèches, à la sortie de leur croisement.
define-good = Sans conflit à l’intérieur d’aucun de ses coins.
define-inner = Qui n’est pas sur le bord.
define-cell = Une boîte qu’aucune flèche ne traverse.
define-stray = Qui porte un côté d’un rectangle, sans être sur la grille ni sur le bord.
define-score = Le nombre de cases d’une région, moins son nombre de conflits.
define-block = Avoir le point sur un côté, mais pas à un coin.
define-use = Être ancré au point, ou le bloquer.
define-column = La bande entre deux flèches verticales voisines, ou entre une flèche et le bord.
define-kind = Ce que sont les deux côtés d’une colonne ou d’une rangée : chacun est le sens d’une flèche, ou le bord.
define-wall = Des côtés de rectangles qui se prolongent en ligne droite, ailleurs que sur le bord.

## The Tour’s parts, and why a stop cannot take the student’s points. A stop is a group of slides.

part-introduction = Introduction
part-holes = Quels trous possibles ?
part-better = Peut-on faire mieux ?
part-fast = En combien de temps ?
part-extras = Annexes
stop-limit-free = Cette section admet au plus { $limit } points.
stop-limit = Cette section admet au plus { $limit } points, tous sur le bord.
stop-no-points = Sans point, tout n’est qu’un seul trou. Cette section demande un point.
stop-corner = { $names } est sur un coin : on peut donc tout couvrir, comme ici. Cette section demande des points qui laissent un trou.
stop-facing = { $names } se font face : on peut donc tout couvrir, comme ici. Cette section demande des points qui laissent un trou.

## The Tour, slide by slide. A slide has a title, a text, a task in bold, and a result in a tinted panel.
## A stop’s title is also in a narrow list, which has room for about 22 letters. $name, $first and $second are points, such as A.

problem-title = Le problème
problem-text = Couvrez la plus grande part possible du { square }. { $rules } Ils forment un [agencement](packing). Chaque morceau non couvert est un [trou](hole).
problem-task = Déplacez un point. L’agencement affiché est toujours optimal.
problem-result = Un triangle signale le point qui ancre le rectangle.
theorem-title = Le résultat à prouver
theorem-text = Un point sur un coin du { square } permet de tout couvrir. Deux points exactement face à face aussi. Excluons désormais ces deux cas. Il existe alors un agencement optimal ayant un seul trou et au plus quatre rectangles. Si les points de chaque côté sont triés, on le trouve en temps linéaire.
theorem-result = Biedl, Biniaz, Maheshwari et Mehrabi l’ont prouvé en 2017, d’une autre manière.
arrows-title = Flèches et grille
arrows-text = Chaque point lance une [flèche](arrow) qui traverse le { square } perpendiculairement au bord. Ces flèches forment la [grille](grid). Comme il n’y a pas de points face à face, deux flèches ne se heurtent jamais de front.
hole-title = Déplacez le trou
hole-printed-title = Les boîtes
hole-text = Une [boîte](box) a ses quatre côtés sur la grille ou le bord. Peut-on tout couvrir sauf la boîte hachurée ? La figure fait un essai. Si ses rectangles se chevauchent, tout essai échoue : la preuve est en annexe.
hole-task = Déplacez ses côtés. Quand y a-t-il chevauchement ?
hole-can-size = Cette boîte peut être le trou : { $size }.
hole-cannot-overlap = Cette boîte ne peut pas être le trou : deux rectangles se chevauchent.
label-overlap =
    en
    double
hole-side =
    { $side ->
        [bottom] Côté inférieur du trou
        [top] Côté supérieur du trou
        [left] Côté gauche du trou
       *[right] Côté droit du trou
    }
hole-side-on-arrow =
    { $direction ->
        [up] Sur la flèche de { $name }, dirigée vers le haut, en x { $at }.
        [down] Sur la flèche de { $name }, dirigée vers le bas, en x { $at }.
        [right] Sur la flèche de { $name }, dirigée vers la droite, en y { $at }.
       *[left] Sur la flèche de { $name }, dirigée vers la gauche, en y { $at }.
    }
hole-side-on-boundary = Sur le bord, en { $axis } { $at }.
clash-title = Les conflits
clash-text = Les flèches de { $first } et de { $second } se croisent et continuent (trait épais). L’angle grisé entre les traits épais est un [conflit](clash). Chaque croisement en a un. Une boîte est [bonne](good) si aucun de ses quatre angles intérieurs n’est un conflit. Les autres conflits ne comptent pas.
clash-text-no-crossing = Deux flèches qui se croisent continuent. L’angle entre les deux flèches sortantes est un [conflit](clash). Une boîte est [bonne](good) si aucun de ses quatre angles intérieurs n’est un conflit. Les autres conflits ne comptent pas.
clash-task = Déplacez les côtés et observez les coins.
hole-can-good = Cette boîte peut être le trou : elle est bonne.
corner-name =
    { $corner ->
        [lower-left] inférieur gauche
        [lower-right] inférieur droit
        [upper-left] supérieur gauche
       *[upper-right] supérieur droit
    }
hole-cannot-clash =
    { $count ->
        [1] Cette boîte ne peut pas être le trou : son coin { $corners } a un conflit.
        [2] Cette boîte ne peut pas être le trou : ses coins { $corners } ont chacun un conflit.
        [4] Cette boîte ne peut pas être le trou : ses quatre coins ont chacun un conflit.
       *[other] Cette boîte ne peut pas être le trou : ses coins { $corners } ont chacun un conflit.
    }
fill-title = Remplir autour
one-rectangle-title = Le rectangle d’un point
one-rectangle-text =
    { $side ->
        [top] Cette boîte est bonne. Son côté supérieur est sur la flèche de { $name }. Suivez-la depuis { $name } jusqu’au second coin de la boîte. { $name } prend tout ce qui est au-dessus du trait épais : c’est un rectangle, dont { $name } est un coin.
        [bottom] Cette boîte est bonne. Son côté inférieur est sur la flèche de { $name }. Suivez-la depuis { $name } jusqu’au second coin de la boîte. { $name } prend tout ce qui est au-dessous du trait épais : c’est un rectangle, dont { $name } est un coin.
        [left] Cette boîte est bonne. Son côté gauche est sur la flèche de { $name }. Suivez-la depuis { $name } jusqu’au second coin de la boîte. { $name } prend tout ce qui est à gauche du trait épais : c’est un rectangle, dont { $name } est un coin.
       *[right] Cette boîte est bonne. Son côté droit est sur la flèche de { $name }. Suivez-la depuis { $name } jusqu’au second coin de la boîte. { $name } prend tout ce qui est à droite du trait épais : c’est un rectangle, dont { $name } est un coin.
    }
all-round-title = De même tout autour
all-round-text = Un côté de la boîte est [interne](inner) s’il n’est pas sur le bord. Chaque côté interne est sur la flèche d’un point, et ce point prend de la même façon un rectangle, qui va de ce côté jusqu’au bord. Seules les pièces de coin, en pointillé, peuvent poser problème.
label-corner-piece =
    pièce
    de coin
two-take-title = Une pièce prise deux fois
two-take-text = Pour cette autre boîte, { $first } et { $second } prennent tous deux la pièce de coin grisée. Leurs flèches la longent, se croisent, puis longent la boîte. D’où un conflit dans le coin de la boîte. Une bonne boîte n’a pas de tel conflit, donc ses rectangles ne se chevauchent pas.
two-take-text-no-example = Supposons que deux points prennent la même pièce de coin. Leurs flèches longent cette pièce, se croisent, puis longent la boîte. D’où un conflit dans le coin de la boîte. Une bonne boîte n’a pas de tel conflit, donc ses rectangles ne se chevauchent pas.
neither-takes-title = Une pièce que nul ne prend
neither-takes-text = Ni { $first } ni { $second } n’a pris la pièce de coin en pointillé. Les deux rectangles s’y arrêtent, et sont ancrés à leur autre bout. L’un ou l’autre peut donc s’étirer pour la couvrir.
neither-takes-text-no-example = Supposons qu’une pièce de coin ne soit pas prise. Les deux rectangles voisins s’y arrêtent, et sont ancrés à leur autre bout. L’un ou l’autre peut donc s’étirer pour la couvrir.
neither-takes-result = Ici, le rectangle de { $first } s’étire.
label-left-over =
    non
    prise
four-title = Quatre rectangles au plus
four-text = Toute bonne boîte peut donc être l’unique trou. Il a fallu un rectangle par côté interne, soit quatre au plus.
four-result =
    { $count ->
        [4] Cette boîte demande les quatre.
        [one] Cette boîte demande { $count } rectangle.
       *[other] Cette boîte demande { $count } rectangles.
    }
shapes-title = Cinq formes
shapes-text = Hormis le { square } entier, il y a cinq formes de bonnes boîtes, selon les côtés qui sont internes.
shapes-task =
    { $count ->
        [5] Déplacez les côtés pour trouver les cinq.
        [one] Ces points permettent { $count } forme. Déplacez les côtés pour la trouver.
       *[other] Déplacez les côtés pour trouver les { $count } formes que ces points permettent.
    }
hole-can-shape =
    { $count ->
        [one] Cette boîte peut être le trou : forme « { $name } », { $count } côté interne.
       *[other] Cette boîte peut être le trou : forme « { $name } », { $count } côtés internes.
    }
hole-can-whole = Cette boîte peut être le trou : elle a 0 côté interne.
cells-title = Plus petite bonne case
cells-text = La grille découpe le { square } en petites boîtes, ses [cases](cell). Les bonnes sont colorées. On peut remplir autour de toute bonne case : choisissons donc la plus petite (hachurée). Nous allons prouver que tout agencement laisse au moins cette aire non couverte.
draw-title = Tracez un agencement
draw-printed-title = Un agencement quelconque
draw-text = Un autre agencement pourrait-il couvrir davantage, peut-être avec plusieurs petits trous ? Nous allons dérouler la preuve sur un agencement, qui peut être quelconque.
draw-task = Tracez le vôtre : glissez depuis un point.
draw-result = Le vôtre couvre { $percent }. Double-cliquez sur un point pour effacer son rectangle.
draw-result-empty = Si vous ne tracez rien, nous prendrons celui en pointillé.
draw-random = Au hasard
draw-erase = Effacer
mark-dashed = en pointillé
stray-title = Les lignes flottantes
stray-text = Les côtés qui ne suivent ni la grille ni le bord sont sur des lignes [flottantes](stray). Déplacez une telle ligne, avec tous les côtés qu’elle porte. Ces côtés gardent leur longueur, donc l’aire varie de façon affine. Ce qu’un sens fait perdre, l’autre le fait gagner, à distance égale.
stray-task = Déplacez la ligne épaisse dans les deux sens.
stray-result-none = Cet agencement couvre { $percent } et n’a aucune ligne flottante.
stray-result =
    { $direction ->
        [left] Aire couverte : { $percent }. Elle croît si la ligne va à gauche.
        [right] Aire couverte : { $percent }. Elle croît si la ligne va à droite.
        [down] Aire couverte : { $percent }. Elle croît si la ligne descend.
        [up] Aire couverte : { $percent }. Elle croît si la ligne monte.
       *[tie] Aire couverte : { $percent }. Elle ne varie dans aucun sens.
    }
stray-position = { $axis } { $at }.
stray-name = Ligne flottante
label-grows = grandit
label-shrinks = rétrécit
onto-grid-title = Vers la grille
onto-grid-text = Déplacez la ligne dans un sens où l’aire ne baisse pas, jusqu’à une ligne de la grille, une autre ligne flottante ou le bord. Aucun côté n’en franchit un autre, donc rien ne se chevauche. Aucun point n’est sur une ligne flottante, donc chacun ancre encore son rectangle. Retirez tout rectangle devenu plat. Chaque déplacement élimine une ligne flottante : répétez jusqu’à la dernière.
onto-grid-result = Avant : { $before }. Après : { $after }.
plan-title = Le plan
plan-text = Tout rectangle est maintenant fait de cases entières. Soit n le nombre de points distincts. Nous allons donner une [valeur](score) à chaque case, de sorte que le { square } vaille n + 1, et les rectangles au plus n en tout. La différence révélera une bonne case non couverte.
score-title = La valeur des cases
score-text = Une case vaut 1, moins les conflits qu’elle contient. Seules les bonnes cases valent donc plus de 0. Une région vaut son nombre de cases, moins son nombre de conflits.
score-result = Le { square } vaut { $sum }.
add-arrows-title = Le { square } vaut n + 1
add-arrows-text = Sans flèche, le { square } est une seule case et vaut 1. Ajoutez les flèches une à une. Une flèche qui en croise k autres ajoute k conflits et k + 1 cases. Chaque flèche ajoute donc 1.
add-arrows-result-none = Une seule case : la valeur est 1.
add-arrow = Flèche suivante
clear = Vider
cell-count =
    { $count ->
        [one] { $count } case
       *[other] { $count } cases
    }
clash-count =
    { $count ->
        [one] { $count } conflit
       *[other] { $count } conflits
    }
arrow-keeps-score = { $name } ajoute { $cells } et { $clashes } : la valeur reste à { $after }.
arrow-raises-score = { $name } ajoute { $cells } et { $clashes } : la valeur passe de { $before } à { $after }.
uses-title = Valeur d’un rectangle
uses-text = Prenez un rectangle ancré quelconque, sur la grille. Il [bloque](block) tout point situé sur un de ses côtés, coins exclus : ce point n’a plus de place pour son propre rectangle. Un rectangle [utilise](use) le point qui l’ancre et les points qu’il bloque.
uses-task = Essayez de tracer un rectangle qui vaut plus que le nombre de points qu’il utilise.
uses-result =
    { $count ->
        [one] Ce rectangle vaut { $score } et utilise { $count } point : { $names }.
       *[other] Ce rectangle vaut { $score } et utilise { $count } points : { $names }.
    }
uses-result-corner = Il n’utilise pas { $names }, qu’il ne touche que par un coin.
inside-title = Compter à l’intérieur
inside-text = Pour trouver sa valeur, retirez les flèches qui traversent le rectangle. Il devient une seule case, donc il vaut 1, ou moins s’il a un conflit. Inscrivez un 1 près du point qui l’ancre. Nous allons ensuite remettre ces flèches.
inside-result = Valeur : { $score }.
inside-no-arrow = Aucune flèche de ce genre ne traverse ce rectangle.
inside-arrows-back = Les flèches de { $names } sont remises.
use-example = Voir l’exemple
blocked-title = Un point bloqué ajoute 1
blocked-text = La flèche d’un point bloqué part d’un côté du rectangle. Si elle croise k flèches à l’intérieur, elle ajoute k conflits et k + 1 cases. Là où elle sort (cercle orange), son conflit est hors du rectangle. La valeur augmente donc de 1. Inscrivez ce 1 près du point.
outside-title = Une flèche du dehors ajoute 0
outside-text = Toute autre flèche qui traverse le rectangle y entre par un côté, situé sur la grille. Le conflit de ce croisement est dedans. Avec k autres croisements à l’intérieur, elle ajoute k + 1 conflits et k + 1 cases. Un rectangle ne vaut donc jamais plus que le nombre de points qu’il utilise.
once-title = Aucun point utilisé deux fois
once-text = Revenons à l’agencement sur la grille. Un point n’ancre qu’un rectangle. Un point bloqué est sur le bord, entre deux coins d’un rectangle, qui occupe tout son voisinage : aucun autre ne touche ce point. Les rectangles valent donc au plus n en tout.
once-result =
    { $count ->
        [one] Ils utilisent { $count } point et valent { $score }.
       *[other] Ils utilisent { $count } points et valent { $score }.
    }
label-rectangle =
    vaut { $score }
    utilise
    { $points }
left-title = Il reste une bonne case
left-text = Le { square } vaut n + 1, donc les cases non couvertes valent au moins 1 en tout. Seules les bonnes cases valent plus de 0, donc l’une des cases non couvertes est bonne.
left-task = Appuyez sur une telle case.
left-try = Tester une case
left-result = Les cases non couvertes valent { $sum }.
left-yes = Oui : la case ({ $rect }) n’a pas de conflit.
left-no = Non : la case ({ $rect }) a un conflit.
mark-chosen = choisie
better-title = Rien ne fait mieux
better-text = Tout agencement se ramène sur la grille sans perte d’aire, et laisse alors une bonne case entière non couverte. Tout agencement laisse donc au moins l’aire de la plus petite bonne case. Remplir autour de celle-ci est optimal.
better-result = Cet agencement laisse la bonne case en pointillé, soit { $left }. La plus petite, en trait plein, fait { $smallest }.
better-result-tie = Cet agencement laisse une bonne case de { $left }, et aucune bonne case n’est plus petite.
proved-title = Ce qui est prouvé
proved-text = Il existe donc un agencement optimal ayant au plus quatre rectangles et un seul trou, qui est une case. Ce trou est d’aire non nulle. Tout couvrir exige donc un des cas exclus au début : un point sur un coin, ou deux points face à face.
proved-result = L’agencement testé couvrait { $first }. Celui-ci couvre { $best }.
columns-title = En temps linéaire
columns-text = Il peut y avoir environ n²/4 cases : trop pour les tester. Regardons donc les [colonnes](column) entre les flèches verticales. Le [type](kind) d’une colonne s’écrit avec un symbole par côté : le sens de la flèche (↑ ou ↓), ou | pour le bord. On définit de même le type d’une rangée.
add-points =
    { $count ->
        [one] Ajouter { $count } point
       *[other] Ajouter { $count } points
    }
kinds-title = Seul le type compte
kinds-text = Les conflits d’une case ne dépendent que du sens de ses côtés, donné par les types. Deux colonnes de même type ont donc leurs bonnes cases dans les mêmes rangées, et ces cases sont plus petites dans la plus étroite. De même pour les rangées.
kinds-result = Les colonnes entourées sont de même type. Leurs bonnes cases sont colorées.
kinds-result-none = Avec ces points, il n’y a pas deux colonnes de même type.
table-title = Un petit tableau
table-text = Gardez donc la colonne la plus étroite de chaque type, et écartez les autres (en gris). Il en reste au plus six : la première, la dernière, ↑↑, ↑↓, ↓↑ et ↓↓. Faites de même pour les rangées. Une bonne case d’aire minimale subsiste. Le tableau donne l’aire des bonnes cases restantes.
table-task = Appuyez sur une aire pour voir sa rangée et sa colonne.
walk-title = Deux parcours
walk-text = Fusionnez en une liste les points triés du haut et du bas. Un seul parcours y trouve la colonne la plus étroite de chaque type, et les points sur un coin ou face à face. Faites de même pour les rangées, puis testez au plus 36 cases. Le temps est linéaire. Avec des points non triés, il est en O(n log n).
walk-result = La plus petite bonne case fait { $percent }.
walk-list = Liste
walk-narrowest = Plus étroites
end-title = Fin de la preuve
end-text = Les points étant triés, le tableau donne la plus petite bonne case en temps linéaire. Au plus quatre rectangles remplissent le reste, et aucun agencement ne couvre davantage.
end-task = Passez à une autre vue, ou à une annexe.
only-hole-title = Pas d’autre boîte
only-hole-text = Supposons qu’un agencement couvre tout sauf une boîte. Ramenons-le sur la grille. Les côtés déplacés s’arrêtent sur la grille, donc aucun n’entre dans la boîte. On ne perd pas d’aire, donc la boîte reste l’unique trou. Soit m le nombre de points sur ses côtés, coins exclus. Aucun rectangle ne touche ces points, donc les rectangles valent au plus n − m.
only-hole-result = Ici, { $n } et { $m }.
only-hole-stray = Pour montrer un déplacement, le rectangle de { $name } s’arrête d’abord à la ligne en pointillé.
good-box-title = Cette boîte est bonne
good-box-text = Le { square } vaut n + 1, donc la boîte vaut au moins m + 1. Réduite à une case, elle vaut 1, moins les conflits de ses coins. Les flèches des m points ajoutent m, et les autres 0. Ses coins sont donc sans conflit. Une boîte peut être l’unique trou si et seulement si elle est bonne.
good-box-result = Cette boîte vaut { $score }.
size-title = La taille du trou
size-text = Le { square } vaut n + 1, et aucune case ne vaut plus de 1. Au moins n + 1 cases sont donc bonnes. Comme elles ne se chevauchent pas, la plus petite fait au plus 1/(n + 1) du { square }.
size-result = Ici, { $total }, et les { $count } bonnes cases sont numérotées. La borne est de { $bound }. Ce trou fait { $hole }.
size-worst = Pire cas
size-random = Points au hasard
walls-title = Dans l’article
walls-text = L’article de 2017 trouve le trou en suivant les [murs](wall) : des côtés de rectangles alignés bout à bout. Il y a deux cas.
walls-result-across = Ici, un mur, en trait double, traverse de part en part. Un rectangle remplit une partie, et le reste est un problème plus petit.
walls-result-loop = Ici, aucun mur ne traverse de part en part, donc chacun finit sur un autre. En les suivant, on décrit une boucle, qui entoure le trou.
walls-other = Voir l’autre cas
open-title = Points à l’intérieur
open-text = Laissons les points quitter le bord. Aucun rectangle ne doit contenir strictement un point, donc un nouveau point peut coûter de l’aire. L’article laisse ouverte la question d’un algorithme rapide. Cet agencement a été trouvé par ordinateur.
open-task = Appuyez sur « Un point », puis placez un second point dans le rectangle.
open-one-point = Un point

## The Algorithm view, “Step by step”: the paper’s method as six lines of pseudocode, and a sentence for each step

code-deal = répartir les points par côté, dans l’ordre
code-merge = fusionner chaque côté avec son opposé
code-pairs = trouver les paires les plus proches, par côtés
code-try = essayer 5 formes, sous 8 symétries chacune :
code-keep = garder le plus petit trou rencontré
code-return = renvoyer l’agencement gardé
point-count =
    { $count ->
        [one] { $count } point
       *[other] { $count } points
    }
step-side =
    { $side ->
        [bottom] En bas, dans l’ordre : { $points }. Des points donnés dans l’ordre le long du bord n’ont pas à être triés.
        [top] En haut, dans l’ordre : { $points }.
        [left] À gauche, dans l’ordre : { $points }.
       *[right] À droite, dans l’ordre : { $points }.
    }
step-side-empty =
    { $side ->
        [bottom] Le côté inférieur n’a aucun point.
        [top] Le côté supérieur n’a aucun point.
        [left] Le côté gauche n’a aucun point.
       *[right] Le côté droit n’a aucun point.
    }
step-merge =
    { $axis ->
        [x] Lignes verticales, de gauche à droite : { $points }. Deux listes triées se fusionnent en une passe.
       *[y] Lignes horizontales, de bas en haut : { $points }. Deux listes triées se fusionnent en une passe.
    }
step-no-lines = aucune
step-same-side =
    { $side ->
        [bottom] Les deux plus proches en bas : { $points }, écart { $gap }.
        [top] Les deux plus proches en haut : { $points }, écart { $gap }.
        [left] Les deux plus proches à gauche : { $points }, écart { $gap }.
       *[right] Les deux plus proches à droite : { $points }, écart { $gap }.
    }
step-opposite-sides =
    { $side ->
        [bottom] La paire la plus proche avec un point du bas à gauche d’un point du haut : { $points }, écart { $gap }.
        [top] La paire la plus proche avec un point du haut à gauche d’un point du bas : { $points }, écart { $gap }.
        [left] La paire la plus proche avec un point de gauche plus bas qu’un point de droite : { $points }, écart { $gap }.
       *[right] La paire la plus proche avec un point de droite plus bas qu’un point de gauche : { $points }, écart { $gap }.
    }
symmetry =
    { $turn ->
        [mirror-x] miroir gauche-droite
        [mirror-y] miroir haut-bas
        [half] demi-tour
        [rising] miroir selon la diagonale montante
        [right] quart de tour à droite
        [left] quart de tour à gauche
        [falling] miroir selon la diagonale descendante
       *[none] sans changement
    }
candidate-impossible = { $shape } ({ $symmetry }) : pas de points pour cette forme
candidate-full = { $shape } ({ $symmetry }) : aucun trou
candidate-hole = { $shape } ({ $symmetry }) : un trou de { $size }, soit { $percent }
step-tie = { $candidate }. À égalité avec le plus petit jusqu’ici.
step-least = { $candidate }. C’est le plus petit jusqu’ici : on le garde.
step-no-better = { $candidate }. Ce n’est pas mieux.
step-nothing = Sans point, il n’y a rien à essayer.
step-result = Ces points permettent { $count } des { $total } candidats. Le meilleur est { $candidate }.
algorithm-heading = L’algorithme
algorithm-steps = Pas à pas
algorithm-methods = Trois méthodes
algorithm-strings = Ficelles
algorithm-opening = La méthode de l’article se passe de tableau : elle essaie 40 bonnes boîtes et garde la plus petite.
back = Retour
next = Suivant
play = Lancer
pause = Pause
example-own = Le vôtre
algorithm-use-pinwheel = Prendre plutôt le moulinet
example = Exemple
step-count = Étape { $number } sur { $count }
algorithm-limit = Cette vue admet au plus { $limit } points, tous sur le bord.
candidates-shapes = Formes
candidates-turns = Les huit orientations de la forme
candidates-no-hole = sans trou

## The Algorithm view, “Strings” and “Three methods”

strings-claim = Deux ficelles se croisent si et seulement si leurs rectangles se chevauchent ou sont ancrés au même point.
strings-picture = Chaque ficelle vient de l’extérieur et fait le tour d’un rectangle candidat. Les croisements sont marqués. Les ficelles épaisses ne se croisent pas : elles forment l’agencement optimal.
strings-graph = On cherche donc un ensemble indépendant de poids (aire) maximal dans un graphe de ficelles extérieures (outer-string). Cela prend un temps cubique, et il y a O(n³) candidats : c’est polynomial, mais en O(n⁹).
strings-note = Seuls quelques candidats sont tracés. Déplacez un point pour les changer.
plot-search = arbre
plot-cells = cases
plot-linear = O(n)
method-search = Arbre de recherche
method-search-how = Le meilleur ensemble sans chevauchement, parmi O(n³) rectangles. On compte les rectangles examinés et les cases tarifées, plus une estimation des tâtonnements.
method-cells = Parcours des cases par aire
method-cells-how = O(n² log n). On compte les étapes de construction de la grille, puis les cases créées, comparées et testées.
method-linear = Paires les plus proches
method-linear-how = O(n). On compte chaque passage sur un point ou un intervalle, et les 40 candidats.
methods-note = La recherche est une méthode exacte par séparation et évaluation, et non l’algorithme en O(n⁹) cité par l’article.
methods-method = Méthode
methods-covers = Couvre
methods-work = Travail
methods-measuring = Mesure de la croissance du travail…
methods-counted = Ce qui est compté
methods-over-limit = plus de { $limit } points
plot-description = Travail en fonction du nombre de points, en axes logarithmiques. L’arbre de recherche croît le plus vite, puis le parcours des cases, puis la méthode linéaire.
plot-title = Travail, points au hasard (médiane de 5) ; ● les vôtres
plot-points = points
travel-title = Le trou quand { $name } fait le tour
travel-description = Le trou quand { $name } fait le tour : de zéro à { $percent }.
side-name =
    { $side ->
        [bottom] bas
        [top] haut
        [left] gauche
       *[right] droite
    }

## The header, and the buttons at its end

views = Vues
actions = Fichiers et affichage
messages = Messages
save = Enregistrer
export = Exporter
share = Partager
about = Infos
start-again = Recommencer
view-explore = Explorer
view-tour = Visite
view-algorithm = Algorithme
view-turn = À vous
open = Ouvrir
open-tooltip = Ouvrez une figure enregistrée ou une liste de points. Vous pouvez aussi la déposer ou la coller ici.
theme-light = Clair
theme-light-name = Thème clair
theme-dark = Sombre
theme-dark-name = Thème sombre
present-exit = Quitter
present = Projeter
figure-only = Figure seule
my-points = Mes points
no-full-screen = Le plein écran n’est pas autorisé ici. Celui du navigateur, souvent F11, fonctionne toujours.
ok = OK
needs-javascript = Cette page nécessite JavaScript.
language = Langue
drawing-dropped = Cette modification a effacé l’agencement que vous aviez tracé pour la preuve. « Annuler » le fait revenir.
link-omitted = Cette figure avait trop de points pour un lien. Ouvrez son fichier enregistré pour la voir.
link-refused = Impossible d’ouvrir ce lien.

## Dialogs

close = Fermer
cancel = Annuler
copied = Copié
copy-blocked = La copie n’est pas autorisée ici. Le texte est sélectionné : appuyez sur Ctrl+C ou ⌘C.
copy-name = Copier : { $label }
copy = Copier
about-authors = Le problème, le théorème et l’algorithme en temps linéaire sont dus à Therese Biedl, Ahmad Biniaz, Anil Maheshwari et Saeed Mehrabi :
about-proof = La preuve de la Visite, qui compte les cases et les conflits, n’est pas celle de l’article.
about-licence = Ce programme peut être librement employé, copié et modifié, sous licence MIT.
about-licences = Licences
credit = D’après Biedl, Biniaz, Maheshwari et Mehrabi, CCCG 2017.

## Explore: the question, a sentence about the answer, and the buttons

explore-title =
    { $shape ->
        [box] Quelle part du cadre peut-on couvrir ?
       *[square] Quelle part du carré peut-on couvrir ?
    }
answer-edge = Un rectangle laisse une marge le long d’un côté.
answer-corner = Deux rectangles laissent un coin.
answer-slab = Deux rectangles laissent une bande entre eux.
answer-notch = Trois rectangles laissent une encoche.
answer-pinwheel = Quatre rectangles tournent en moulinet.
answer-hole = Le [trou](hole) mesure { $size }.
answer-search-full =
    { $count ->
        [one] { $count } rectangle, sans aucun [trou](hole).
       *[other] { $count } rectangles, sans aucun [trou](hole).
    }
answer-search =
    { $count ->
        [one] { $count } rectangle ; chaque [trou](hole) est hachuré.
       *[other] { $count } rectangles ; chaque [trou](hole) est hachuré.
    }
answer-no-points = Sans point, tout n’est qu’un seul [trou](hole).
answer-searching = Recherche en cours…
answer-unproved = La recherche s’est arrêtée sans preuve d’optimalité.
answer-on-corner = Un point sur un coin couvre tout à lui seul : aucun [trou](hole).
answer-facing = Deux points se font face et ne laissent aucun [trou](hole).
highlight-point = Surligner { $name }
answer-hidden = Activez le calque Agencement pour voir la réponse.
see-why = Pourquoi c’est optimal
link-limit = Il y a trop de points pour un lien : recharger la page peut les faire perdre. « Enregistrer » les conserve.

## Explore’s three drawers. Their buttons are in rows of three.

examples = Exemples
layers = Calques et légende
points = Points
layer-packing = Agencement
layer-grid = Grille Λ
layer-labels = Étiquettes
layer-holes = Trous possibles
layer-structure = Structure
layer-travel = Graphique
layer-coordinates = Coordonnées
move-only = Déplacer seulement
highlight = Surligner
highlight-none = Ne rien surligner
highlight-hole = Surligner le trou
layer-holes-note = Un quadrant plein, là où deux flèches quittent un croisement, est un conflit. Une case sans conflit peut être le trou ; plus elle est rouge, plus elle est petite.
layer-structure-note = Les murs partent de leurs points. Un mur double traverse de part en part ; des flèches rouges entourent un trou interne.
legend = Légende
legend-corner = Un point ancre ce coin
legend-unused = Ce point n’ancre aucun rectangle
legend-line = Une ligne passant par un point
legend-arrow = Une ligne d’un point au côté opposé
legend-hole = Un trou, non couvert
travel-select = Choisissez un point pour voir l’aire du trou quand ce point fait le tour.
random = Au hasard
random-count = Nombre de points au hasard
edit-table = Éditer en tableau
free-switch = Laisser les points quitter le bord
free-corner = Coin qu’un point peut ancrer
free-rule =
    { $problem ->
        [lower-left] inférieur gauche seul
       *[any] tout coin
    }
random-progress =
    { $count ->
        [one] Placement de { $count } point…
       *[other] Placement de { $count } points…
    }
random-time =
    { $count ->
        [one] { $count } point trié, résolu et prêt à déplacer en { $time } ms.
       *[other] { $count } points triés, résolus et prêts à déplacer en { $time } ms.
    }
random-time-under =
    { $count ->
        [one] { $count } point trié, résolu et prêt à déplacer en moins de { $time } ms.
       *[other] { $count } points triés, résolus et prêts à déplacer en moins de { $time } ms.
    }
moved-back =
    { $count ->
        [one] { $count } point ramené sur le bord. « Annuler » le remet à l’intérieur.
       *[other] { $count } points ramenés sur le bord. « Annuler » les remet à l’intérieur.
    }
box = Cadre
box-width = Largeur du cadre
box-height = Hauteur du cadre
random-failed = Ces points n’ont pas pu être placés.
box-not-number = Saisissez la largeur et la hauteur en chiffres, par exemple 16 et 9.
free-limit = Au plus { $limit } points peuvent quitter le bord, et il y en a { $count }.

## The table of coordinates in Explore

table-limit = Le tableau affiche au plus { $limit } points. Au-delà, exportez-les en CSV pour les modifier.
table-point = Point
table-cell = { $axis } de { $name }
table-new = nouveau
table-not-number = { $text } n’est pas un nombre. Saisissez un décimal, ou une fraction comme 1/3.
table-outside = Le point { $name }, { $point }, est hors du cadre de { $width } sur { $height }. Déplacez-le, ou agrandissez le cadre.
table-off-boundary = Le point { $name }, { $point }, n’est pas sur le bord. Mettez son x à 0 ou { $width }, ou son y à 0 ou { $height }, sans sortir du cadre.

## Round a slide of the Tour

stop = Section
go-to-stop = Aller à une section
use-my-points = Avec mes points
handout = Polycopié
slide-count = { $number } sur { $count }
stop-shows-example = Voici son exemple.
replay = Revoir
paper-method = L’algorithme de l’article
spoken-title = { $title }.
ledger = Les valeurs jusqu’ici
ledger-rectangles = rectangles
ledger-uncovered = non couvert
cell-table = Les bonnes cases, selon le type de leur colonne et de leur rangée

## On paper: the handout of the proof, and a puzzle’s worksheet

handout-back = Retour à la Visite
print = Imprimer
handout-example = La preuve demande quelques points du bord qui laissent un trou. Ce document reprend donc l’exemple.
handout-terms = Vocabulaire
handout-title = { $name } : la preuve
worksheet-task = Tracez les rectangles.

## Your turn: the puzzles

puzzle-title = Couvrez le plus possible
puzzle-keys = Au clavier : Tab jusqu’à un point, touches de direction, puis Entrée.
why-not-mine = Et le mien ?
see-proof = Voir la preuve
levels = Niveau, de facile à difficile
next-puzzle = Défi suivant
other-puzzles = Autres défis
seed = Graine
another = Un autre
seed-note = Un même niveau et une même graine donnent à tous le même défi. Son lien est dans « Partager ».
seed-rule = Une graine est un entier naturel d’au plus neuf chiffres.
puzzle-limit = Un défi demande de 1 à { $limit } points.
puzzle-place-points = Placez-les dans Explorer.
level = Niveau { $level }

## The graded exercise, which a student opens in a course system such as Moodle

exercise-rules = Seul un agencement optimal obtient la note maximale, et c’est votre meilleur résultat qui compte. Un indice coûte un dixième de la note. Après « Révéler », un défi ne rapporte plus rien. Si vous arrêtez avant la fin, rendez votre travail. Vérifiez ensuite votre note dans votre cours.
session-ended = Cette session est terminée. Votre travail précédent est enregistré. Rouvrez l’activité depuis votre cours.
session-ended-unsaved = Cette session est terminée. Vos dernières modifications ne sont peut-être pas encore enregistrées. Rouvrez l’activité depuis votre cours.
reveal-question = Révéler ?
reveal-cost = La note de ce défi restera à { $mark } sur 100. Vous ne pourrez pas annuler.
exercise-no-help = « Indice » et « Révéler » sont réservés à la tentative notée.
puzzle-tab = Défi { $number } : note { $count }
hint-cost = Un indice coûte un dixième de la note.
exercise-revealed = Vous avez vu la réponse de ce défi : sa note ne peut plus augmenter.
exercise-preparing = Préparation des défis…
rules-title = Règles
puzzles = Défis

## The top of the graded exercise. The status has room for about 90 letters.

no-course-system = Rien n’est enregistré : aucune plateforme de cours n’est connectée.
not-started = Rien n’est enregistré : la plateforme n’a pas lancé l’activité. Rouvrez-la.
unreadable = Rien n’est enregistré : la plateforme n’a pas pu relire votre travail. Rouvrez l’activité.
saving = Enregistrement…
saved = Enregistré
sent = Envoyé à la plateforme
offline = Vous êtes hors ligne.
not-saved = Pas encore enregistré.
log-in = Non enregistré. Votre travail est conservé ici : connectez-vous et rouvrez l’activité.
try-again = Réessayer
hand-in = Rendre
keep-open = Gardez cette page ouverte, sinon votre travail sera perdu.
kept-reopen = Votre travail est conservé ici. Si cela dure, rouvrez l’activité.
kept = Votre travail est conservé ici et sera envoyé.
no-credit = Rien n’est enregistré : cette session n’est pas notée. Votre note reste à { $grade }.
no-credit-earlier = Cette session n’est pas notée. Votre travail précédent : { $status }
hand-in-question = Rendre votre travail ?
hand-in-cost = Votre note est de { $grade } sur 100. Après votre départ, la plateforme ne vous laissera peut-être pas l’améliorer.
grade = Note : { $grade } sur 100
puzzles-changed = Les défis ont changé, et chaque nouveau défi part de 0.
finished = Vous avez terminé.

## Open: reading a file of points. An error’s own reason follows these messages, in English.

reading = Lecture des points…
link-opened = Lien ouvert.
put-back = Remettre mes points
one-file = Ouvrez un seul fichier à la fois.
file-opened = Fichier { $name } ouvert.
text-opened = Texte collé ouvert.
file-refused = Impossible d’ouvrir { $name }.
text-refused = Impossible d’ouvrir le texte collé.
box-resized = Le cadre mesure maintenant { $box }, pour s’ajuster aux points.
points-opened =
    { $count ->
        [one] { $count } point chargé.
       *[other] { $count } points chargés.
    }
points-miss =
    { $count ->
        [one] Sur un total de { $total }, { $count } n’est pas sur le bord du cadre de { $box }.
       *[other] Sur un total de { $total }, { $count } ne sont pas sur le bord du cadre de { $box }.
    }
guesses-title = Vérifiez la lecture des points
guesses-keep = Garder cette lecture
guesses-two-points = Lire comme deux points
guesses-swap = Échanger x et y
guesses-drop = Ignorer la ligne { $line }
miss-title = Des points ne sont pas sur le bord
miss-move = Les ramener sur le bord
miss-keep = Les laisser dedans
miss-moved = Points ramenés sur le bord : { $count }.
miss-resize = Ajuster le cadre à { $box }
miss-shift = Tout décaler de { $offset }
miss-line = Ligne { $line } : { $point }
miss-point = Point { $number } : { $point }

## Open: the rectangles in a student’s CSV file

csv-not-anchored =
    { $problem ->
        [lower-left] Le rectangle de la ligne { $line } n’est pas ancré. Le point de cette ligne doit être son coin inférieur gauche.
       *[any] Le rectangle de la ligne { $line } n’est pas ancré. Le point de cette ligne doit être l’un de ses coins.
    }
csv-limit = Les rectangles ont été ignorés, car la page en vérifie au plus { $limit }.
csv-own = Les rectangles du fichier sont la réponse du programme lui-même, et couvrent { $coverage }.
csv-many = Les rectangles du fichier couvrent { $coverage }, et le maximum possible est { $best }. La figure montre un agencement optimal, car un défi a au plus { $limit } points.
csv-legal = Les rectangles du fichier forment un agencement valide, et couvrent { $coverage }.
csv-flat = Le rectangle de la ligne { $line } a une aire nulle. Un rectangle doit avoir une largeur et une hauteur.
csv-outside = Le rectangle de la ligne { $line } sort du cadre de { $box }. Les rectangles doivent rester à l’intérieur.
csv-overlap = Les rectangles des lignes { $other } et { $line } se chevauchent. Deux rectangles peuvent partager un côté, pas plus.
csv-reused = Les lignes { $other } et { $line } donnent des rectangles au même point. Un point n’ancre qu’un rectangle.
csv-not-empty = Le point de la ligne { $other } est à l’intérieur du rectangle de la ligne { $line }. Les rectangles doivent être vides.

## Save and Export. $name is a file’s name.

writing = Écriture du fichier…
export-note = Les images reprennent les calques affichés, sur fond blanc, et leur grand côté mesure 8,5 cm. Le PNG est à 600 ppp. Le CSV liste les points et leurs rectangles. Le titre donne son nom à ces fichiers, et à ceux des boutons « Enregistrer » et « Partager ».
file-too-large = { $name } dépasse les 64 Mo que peut lire « Ouvrir ».
downloading = Téléchargement du fichier { $name }.
writing-file = Écriture du fichier { $name }…
picture-title = Un agencement de rectangles ancrés
export-commas = CSV à points-virgules et virgules décimales
no-download = Rien reçu ?
download-text = Son texte
download-figure = La figure
download-picture = Faites un clic droit ou un appui long sur l’image pour l’enregistrer ou la copier.
download-blocked = Ce site interdit les téléchargements, et le fichier ne peut pas s’afficher comme du texte. Ouvrez la page dans son propre onglet.

## Share

title = Titre
title-placeholder = Titre (facultatif)
instruction = Consigne
instruction-placeholder = Une ligne de consigne
link = Lien
link-with-rectangles = Lien avec vos rectangles
share-local = Cette page est sur votre ordinateur : son lien et ses extraits de code ne fonctionnent donc qu’ici. Envoyez plutôt un fichier, ou mettez cette page en ligne et partagez-la de là.
qr-code = Code QR du lien
qr-too-long = Le lien est trop long pour un code QR lisible depuis une salle.
qr-enlarge = Agrandir
qr-title = Scannez pour ouvrir cette figure
share-too-many = Il y a trop de points pour un lien. Partagez plutôt le fichier enregistré : « Ouvrir » le relit à l’identique.
share-save = Enregistrer le fichier
script = Script
script-note = Placez-le auprès d’une de vos pages web pour y afficher des figures.
script-snippet = Extrait avec script, pour une page web
iframe-snippet = Extrait avec iframe, là où les scripts sont supprimés
share-own-translation = Ni un lien ni un iframe ne peuvent contenir votre traduction. Les fichiers et l’extrait avec script la contiennent.
iframe-dark = L’iframe est pour une page sombre
class-files = Fichiers pour une classe, sans serveur
web-page = Page web
web-page-note = S’ouvre sur ce qui est affiché. Envoyez-la ou mettez-la en ligne.
scorm-package = Paquetage SCORM
scorm-note = Cette figure en défi noté ou, si vous en cochez, ces niveaux de la vue « À vous ». La graine détermine leurs points.
seed-random = au hasard
moodle-settings = Dans Moodle, choisissez ces réglages, car les autres faussent les notes :
moodle-method = Méthode d’évaluation : Note la plus haute. Note maximale : 100.
moodle-attempts = Évaluation des tentatives : Meilleure tentative.
moodle-force = Imposer de terminer, Imposer une nouvelle tentative et Verrouiller après la tentative finale : Non.
moodle-completion = Achèvement : par un score minimal, et non par le statut « Réussi ».
not-proved = L’agencement optimal de ces points n’est pas prouvé : on ne peut donc pas noter. Mettez moins de points.
seed-chosen = Sa graine est { $seed }.
change-figure = Changez de figure, ou cochez des niveaux.

## The language menu, and the report on a teacher’s own translation

language-by-model = Les versions espagnole, française, chinoise et arabe ont été traduites par un modèle d’IA. Aucun locuteur natif ne les a relues.
language-own = Pour ajouter ou corriger une langue, traduisez ce fichier dans un éditeur de texte, puis chargez-le avec « Ouvrir ».
language-download = Télécharger le texte anglais
language-download-current = Télécharger le texte ({ $name })
language-remove = Retirer ma traduction
translation-too-large = Une traduction ne peut pas dépasser { $limit } ko.
translation-encoding = Enregistrez le fichier en UTF-8.
translation-no-tag = Indiquez le code de la langue sur une ligne comme « language-tag = de ».
translation-empty = Ce texte ne contient aucun des messages de la page.
translation-opened = Cette traduction s’applique maintenant à la page et aux fichiers de « Partager ».
translation-is-english = Son « language-tag » est « en » : elle remplace donc l’anglais. Pour une autre langue, modifiez cette ligne.
translation-missing =
    { $count ->
        [one] { $count } message manque, et reste en anglais.
       *[other] { $count } messages manquent, et restent en anglais.
    }
translation-mistakes = Erreurs dans la traduction
mistake = Ligne { $line } : { $problem }
mistake-syntax = Ce n’est pas du Fluent valide. Vérifiez les accolades, les guillemets droits, les clés, le * et l’indentation.
mistake-twice = « { $id } » figure deux fois.
mistake-reference = « { $id } » insère le message « { $name } » : ce fichier doit donc le contenir aussi.
mistake-unknown = Aucun message ne s’appelle « { $id } ». Gardez le nom anglais avant le « = ».
mistake-argument = « { $id } » n’a pas d’argument nommé { $name }.
mistake-missing-argument = « { $id } » omet { $name }.
mistake-key = « { $id } » n’a pas de choix nommé { $key }. Gardez la clé anglaise.
mistake-indent = Supprimez l’espace avant « { $id } ».
mistake-terms = « { $id } » doit marquer les mêmes termes que l’anglais, avec les mêmes identifiants entre parenthèses.
