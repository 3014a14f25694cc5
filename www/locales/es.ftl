### Anchored Packing in Spanish. This file was translated by a model, and no native speaker has reviewed it.
###
### The terms, each of which has one meaning only:
### square: cuadrado
### frame: marco (masculine, like cuadrado; also “box” outside the Tour, where that is the whole region)
### box: caja
### rectangle: rectángulo
### cell: celda
### clash: conflicto (overlap: solaparse; crossing: cruce)
### hole: hueco
### arrow: flecha (arrow keys: teclas de dirección)
### grid: cuadrícula
### packing: empaquetamiento (best: óptimo)
### good: buena
### inner: interno
### stray: suelta
### score: valor, valer (an exercise’s mark: nota)
### block: bloquear
### use: usar
### hold: anclar
### column: columna
### row: fila
### kind: tipo
### wall: muro
### side: lado
### boundary: borde
### corner: esquina
### corner piece: pieza de esquina

## The language

language-tag = es
language-name = Español
separator =
    { $kind ->
        [sentence] {" "}
        [semicolon] {"; "}
       *[comma] {", "}
    }

## Numbers and places, which other messages use as arguments

size-by = { $width } por { $height }
place =
    { $side ->
        [bottom] lado inferior, x { $at }
        [top] lado superior, x { $at }
        [left] lado izquierdo, y { $at }
       *[right] lado derecho, y { $at }
    }
position = x { $x }; y { $y }
range = de { $from } a { $to }
list-more = y { $count } más

## The figure’s description, which only a screen reader says. Each $items is a list.

description-clash =
    { $corner ->
        [upper-left] arriba a la izquierda del cruce de { $first } con { $second }
        [upper-right] arriba a la derecha del cruce de { $first } con { $second }
        [lower-left] abajo a la izquierda del cruce de { $first } con { $second }
       *[lower-right] abajo a la derecha del cruce de { $first } con { $second }
    }
description-clashes = Conflictos: { $items }.
description-marked = Con la marca «{ $label }»: { $items }.
description-box =
    { $count ->
        [one] Un marco de { $width } de ancho y { $height } de alto, con el eje x hacia la derecha y el eje y hacia arriba, tiene { $count } punto.
       *[other] Un marco de { $width } de ancho y { $height } de alto, con el eje x hacia la derecha y el eje y hacia arriba, tiene { $count } puntos.
    }
keys-move = Sobre un punto, las teclas de dirección lo mueven, la tecla más añade otro y Suprimir lo quita. Control Z deshace.
keys-draw = Sobre un punto, las teclas de dirección mueven la esquina opuesta de su rectángulo, Intro lo dibuja y Suprimir lo borra. Control Z deshace.
keys-fixed = Sobre un punto, las teclas de dirección lo mueven. Control Z deshace.
keys-slider = Sobre una línea, las teclas de dirección la mueven.
keys-description = La tecla D lee esta descripción.
description-area = { $rect }; { $percent }
description-point = { $name }, { $place }
description-held = { $name } ancla el rectángulo con { $rect }; { $percent }
description-points = Puntos: { $items }.
description-rectangles = Rectángulos: { $items }.
description-no-rectangle = No hay ningún rectángulo dibujado.
description-hole = El hueco: { $items }.
description-cells = Celdas que pueden ser el hueco: { $items }.
mark-good-cell = celda buena
mark-highlighted = resaltado
mark-smallest = la menor celda buena
mark-part-of-best = parte de un empaquetamiento óptimo

## What a screen reader says of a point, and after an action

figure-name =
    { $count ->
        [one] Empaquetamiento con { $count } punto
       *[other] Empaquetamiento con { $count } puntos
    }
puzzle-name =
    { $count ->
        [one] Reto de empaquetamiento con { $count } punto
       *[other] Reto de empaquetamiento con { $count } puntos
    }
action-replaced =
    { $count ->
        [one] Se sustituyeron los puntos por { $count } punto.
       *[other] Se sustituyeron los puntos por { $count } puntos.
    }
action-drew-several =
    { $count ->
        [one] Se dibujó { $count } rectángulo.
       *[other] Se dibujaron { $count } rectángulos.
    }
action-erased-several =
    { $count ->
        [one] Se borró { $count } rectángulo.
       *[other] Se borraron { $count } rectángulos.
    }
action-removed = Se quitó el punto { $name }.
action-removed-undone = Se quitó el punto { $name }. Los puntos recuperan sus nombres anteriores.
action-removed-last-renamed = Se quitó el punto { $name }. El punto { $last } ahora se llama { $name }.
action-removed-renamed = Se quitó el punto { $name }. Los siguientes cambian de nombre: { $next } ahora es { $name }, y así sucesivamente.
action-added = Se añadió el punto { $name }: { $place }.
action-moved = Se movió { $name }: { $place }.
action-moved-side = Se movió un lado.
action-drew = Se dibujó el rectángulo de { $name }: { $rect }.
action-erased = Se borró el rectángulo de { $name }: { $rect }.
action-blocked = No puede avanzar más en ese sentido.
action-undone = Acción deshecha: { $action }
action-undone-last = Se deshizo el último cambio.
action-redone = Acción rehecha: { $action }
action-redone-last = Se rehízo el último cambio.
spoken-result = { $amount } { $claim }.
cells-name = Celdas de la cuadrícula. Recórrelas con las teclas de dirección para saber cuáles pueden ser el hueco.
spoken-cell = { $rect }. { $verdict }
draft-illegal = Esquina opuesta en { $place }. Aún no es un rectángulo válido.
draft-legal = Esquina opuesta en { $place }. Pulsa Intro para dibujarlo.
point-holds = { $place }; ancla el rectángulo con { $rect }
point-holds-nothing = { $place }; no ancla ningún rectángulo
point-name = Punto { $name }

## The headline: a large percentage, and then one of these claims in small type

claim-optimal = cubierto, el máximo posible
claim-hidden = El óptimo está oculto
claim-range = se puede cubrir
claim-revealed = es el máximo posible; tú cubres { $yours }
claim-revealed-found = es lo mejor hallado; tú cubres { $yours }
claim-attempt = cubierto; el máximo posible es { $best }
claim-attempt-found = cubierto; lo mejor hallado es { $best }

## Advice under the headline. It has room for two or three short lines.

cell-cannot = Esta celda no puede ser el hueco: tiene un conflicto, pues dos flechas salen de su esquina.
cell-can = Esta celda puede ser el hueco. Ocupa el { $percent } del total.
advice-revealed = Este empaquetamiento es óptimo. Ocúltalo para seguir con el tuyo.
advice-solved = ¡Resuelto! Ningún empaquetamiento cubre más.
advice-empty = Aún no hay nada cubierto.
advice-shortfall = Aún puedes ganar un { $percent }.
advice-layer-limit = Las capas que explican el empaquetamiento admiten hasta { $limit } puntos, todos en el borde.
advice-coincident = { $first } y { $second } están en el mismo lugar, así que cuentan como un solo punto.
instructions-puzzle =
    { $device ->
        [touch] Arrastra desde un punto para dibujar su rectángulo. Toca dos veces el punto para borrar el rectángulo.
       *[mouse] Arrastra desde un punto para dibujar su rectángulo. Haz doble clic en el punto para borrar el rectángulo.
    }
instructions-boundary =
    { $device ->
        [touch] Arrastra un punto. Un toque en el borde añade otro; un doble toque lo quita.
       *[mouse] Arrastra un punto. Un clic en el borde añade otro; un doble clic lo quita.
    }
instructions-free =
    { $device ->
        [touch] Arrastra un punto. Un toque donde sea añade otro; un doble toque lo quita.
       *[mouse] Arrastra un punto. Un clic donde sea añade otro; un doble clic lo quita.
    }
instructions-fixed = Arrastra un punto.
hint-clashes = Pista: un cuadrante relleno, donde dos flechas salen de un cruce, es un conflicto. El hueco no tiene ninguno.
hint-no-clashes = Pista: cada cruce de flechas crea un conflicto. Aquí no hay cruces: cualquier celda puede ser el hueco.
hint-good-cells = Pista: las celdas coloreadas no tienen conflictos: cualquiera puede ser el hueco. ¿Cuál es la menor?
hint-rectangle = Pista: el rectángulo discontinuo es parte de un empaquetamiento óptimo.
hint-count =
    { $count ->
        [one] Pista: hay un empaquetamiento óptimo con { $count } rectángulo.
       *[other] Pista: hay un empaquetamiento óptimo con { $count } rectángulos.
    }
hint-smallest = Pista: cubre todo salvo la menor, que está rayada: { $rect }.
hint-anchors = Pista: hay un empaquetamiento óptimo con sus rectángulos en { $names }.

## Why an action is refused. These appear in place of the advice.

refused-flat-snapped =
    { $direction ->
        [vertical] No tiene área: las esquinas saltan a la línea de cuadrícula más cercana. Sube o baja más.
       *[horizontal] No tiene área: las esquinas saltan a la línea de cuadrícula más cercana. Ve más lejos en horizontal.
    }
refused-flat = No tiene área. Ve desde { $name } hasta la esquina opuesta de su rectángulo.
refused-overlap = Se solaparía con el rectángulo de { $other }. Dos rectángulos pueden compartir un lado, pero no más.
refused-reused = { $name } y { $other } son el mismo punto, y un punto ancla un solo rectángulo.
refused-not-empty = { $inside } quedaría dentro. Los rectángulos deben estar vacíos.
refused-not-anchored = Aquí { $name } debe ser la esquina inferior izquierda: ve hacia arriba y a la derecha.
refused-outside = Se saldría del marco.
refused-no-draft = Aún no hay nada que dibujar. Mueve antes la esquina opuesta con las teclas de dirección.
refused-fixed = Aquí puedes mover los puntos, pero no añadirlos ni quitarlos.
refused-no-room = No queda ningún lugar despejado. Pulsa donde quieras el punto.
refused-free-limit = Puede haber como máximo { $limit } puntos libres de dejar el borde.
refused-limit = Puede haber como máximo { $limit } puntos en el borde.
refused-attempt = No se pudo recuperar el trabajo anterior.
unsupported-browser = Esta figura necesita WebAssembly y, como mínimo, Safari 16.4, Chrome 110 o Firefox 121. Ábrela en un navegador actual o pide al sitio que permita 'wasm-unsafe-eval'.

## Buttons under the figure. Five share one row, so keep them short.

add-point = Añadir
remove = Quitar
undo = Deshacer
redo = Rehacer
hint = Pista
hide-answer = Ocultar
reveal = Revelar
start-over = Reiniciar
reset = Reiniciar
remove-point = Quitar { $name }

## Captions in the magnifier of a tiny hole. Each has room for about 16 letters.

lens-hole = hueco estirado
lens-lines = líneas cercanas
lens-width = ancho: { $width }

## Words that several views use

rules =
    { $problem ->
        [any] Cada rectángulo tiene una esquina anclada en un punto dado, distinto para cada uno. Los rectángulos no pueden solaparse, inclinarse ni tener un punto dentro.
        [lower-left] Cada rectángulo tiene su esquina inferior izquierda anclada en un punto dado, distinto para cada uno. Los rectángulos no pueden solaparse, inclinarse ni tener un punto dentro.
       *[boundary] Cada rectángulo tiene una esquina anclada en su propio punto dado del borde. Los rectángulos no pueden solaparse ni inclinarse.
    }
square =
    { $shape ->
        [frame] marco
       *[square] cuadrado
    }
shape-edge = Margen
shape-corner = Esquina
shape-slab = Franja
shape-notch = Muesca
shape-pinwheel = Molinete
example-facing = Frente a frente
example-on-corner = En esquina
example-diagonal = Diagonal
example-halving = Mitades
example-many-holes = Huecos

## The Tour’s terms. The proof depends on keeping them apart, so settle their translations first.
## In a slide, [words](id) makes the words a term that can be pressed. Translate the words, and keep the id.

term-name =
    { $term ->
        [packing] empaquetamiento
        [hole] hueco
        [arrow] flecha
        [grid] cuadrícula
        [box] caja
        [clash] conflicto
        [good] buena
        [inner] interno
        [cell] celda
        [stray] suelta
        [score] valor
        [block] bloquear
        [use] usar
        [column] columna
       *[kind] tipo
    }
define-packing = Rectángulos que no se solapan, cada uno anclado por una esquina a su propio punto.
define-hole = Una parte que ningún rectángulo cubre.
define-arrow = Una línea que va de un punto al lado opuesto, en perpendicular.
define-grid = Las flechas de todos los puntos.
define-box = Una región de cuatro lados, cada uno sobre la cuadrícula o sobre el borde.
define-clash = El ángulo entre dos flechas, cuando salen de su cruce.
define-good = Sin ningún conflicto dentro de sus esquinas.
define-inner = Que no está sobre el borde.
define-cell = Una caja que ninguna flecha atraviesa.
define-stray = Que contiene un lado de un rectángulo, pero no está sobre la cuadrícula ni sobre el borde.
define-score = El número de celdas de una región menos su número de conflictos.
define-block = Tener el punto en un lado, pero no en una esquina.
define-use = Estar anclado en el punto, o bloquearlo.
define-column = La banda entre dos flechas verticales vecinas, o entre una flecha y el borde.
define-kind = Qué son los dos lados de una columna o de una fila: cada uno es el sentido de una flecha, o el borde.
define-wall = Lados de rectángulos que se prolongan en línea recta, sin estar sobre el borde.

## The Tour’s parts, and why a stop cannot take the student’s points. A stop is a group of slides.

part-introduction = Introducción
part-holes = ¿Qué huecos son posibles?
part-better = ¿Se puede cubrir más?
part-fast = ¿En cuánto tiempo?
part-extras = Extras
stop-limit-free = Esta sección admite como máximo { $limit } puntos.
stop-limit = Esta sección admite como máximo { $limit } puntos, todos en el borde.
stop-no-points = Sin puntos, todo es un único hueco. Esta sección necesita un punto.
stop-corner = { $names } está en una esquina, así que se puede cubrir todo, como ves. Esta sección necesita puntos que dejen un hueco.
stop-facing = { $names } están frente a frente, así que se puede cubrir todo, como ves. Esta sección necesita puntos que dejen un hueco.

## The Tour, slide by slide. A slide has a title, a text, a task in bold, and a result in a tinted panel.
## A stop’s title is also in a narrow list, which has room for about 22 letters. $name, $first and $second are points, such as A.

problem-title = El problema
problem-text = Cubre la mayor parte posible del { square }. { $rules } Juntos forman un [empaquetamiento](packing). Cada trozo sin cubrir es un [hueco](hole).
problem-task = Arrastra un punto. Siempre verás un empaquetamiento óptimo.
problem-result = Un triángulo señala el ancla de cada rectángulo.
theorem-title = Qué demostraremos
theorem-text = Un punto en una esquina del { square } puede cubrirlo todo. Dos puntos exactamente enfrentados, también. En adelante, excluimos ambos casos. Entonces algún empaquetamiento óptimo tiene un solo hueco y a lo sumo cuatro rectángulos. Si los puntos de cada lado están ordenados, lo hallamos en tiempo lineal.
theorem-result = Biedl, Biniaz, Maheshwari y Mehrabi lo demostraron en 2017, de otra manera.
arrows-title = Flechas y cuadrícula
arrows-text = Cada punto lanza una [flecha](arrow) que cruza el { square } en perpendicular. Las flechas forman la [cuadrícula](grid). Como no hay puntos enfrentados, dos flechas nunca comparten línea.
hole-title = Arrastra el hueco
hole-printed-title = Cajas
hole-text = Llamamos [caja](box) a una zona con sus cuatro lados en la cuadrícula o el borde. ¿Se puede cubrir todo salvo la caja rayada? La figura lo intenta de una manera. Si sus rectángulos se solapan, ninguna otra sirve, como demuestra un extra.
hole-task = Arrastra sus lados. ¿Cuándo se solapan los rectángulos?
hole-can-size = Puede ser el hueco: { $size }.
hole-cannot-overlap = No puede ser el hueco: dos rectángulos se solapan.
label-overlap =
    se
    solapan
hole-side =
    { $side ->
        [bottom] Lado inferior del hueco
        [top] Lado superior del hueco
        [left] Lado izquierdo del hueco
       *[right] Lado derecho del hueco
    }
hole-side-on-arrow =
    { $direction ->
        [up] Sobre la flecha de { $name }, que apunta hacia arriba, en x { $at }.
        [down] Sobre la flecha de { $name }, que apunta hacia abajo, en x { $at }.
        [right] Sobre la flecha de { $name }, que apunta a la derecha, en y { $at }.
       *[left] Sobre la flecha de { $name }, que apunta a la izquierda, en y { $at }.
    }
hole-side-on-boundary = Sobre el borde, en { $axis } { $at }.
clash-title = Conflictos
clash-text = Las flechas de { $first } y { $second } se cruzan y siguen (trazo grueso). El ángulo sombreado entre los trazos gruesos es un [conflicto](clash). Hay uno en cada cruce. Una caja es [buena](good) si ninguno de sus cuatro ángulos interiores es un conflicto. Los demás conflictos no importan.
clash-text-no-crossing = Cuando dos flechas se cruzan, ambas siguen. El ángulo entre los dos tramos que salen del cruce es un [conflicto](clash). Una caja es [buena](good) si ninguno de sus cuatro ángulos interiores es un conflicto. Los demás conflictos no importan.
clash-task = Arrastra los lados y fíjate en las esquinas.
hole-can-good = Puede ser el hueco: la caja es buena.
corner-name =
    { $corner ->
        [lower-left] inferior izquierda
        [lower-right] inferior derecha
        [upper-left] superior izquierda
       *[upper-right] superior derecha
    }
hole-cannot-clash =
    { $count ->
        [1] No puede ser el hueco: hay un conflicto en su esquina { $corners }.
        [2] No puede ser el hueco: hay conflictos en sus esquinas { $corners }.
        [4] No puede ser el hueco: hay conflictos en sus cuatro esquinas.
       *[other] No puede ser el hueco: hay conflictos en sus esquinas { $corners }.
    }
fill-title = Rellenar alrededor
one-rectangle-title = El rectángulo de un punto
one-rectangle-text =
    { $side ->
        [top] Esta caja es buena. Su lado superior está en la flecha de { $name }. Síguela desde { $name } hasta el final de ese lado. El punto { $name } toma todo lo situado encima de la línea gruesa: un rectángulo con { $name } en una esquina.
        [bottom] Esta caja es buena. Su lado inferior está en la flecha de { $name }. Síguela desde { $name } hasta el final de ese lado. El punto { $name } toma todo lo situado debajo de la línea gruesa: un rectángulo con { $name } en una esquina.
        [left] Esta caja es buena. Su lado izquierdo está en la flecha de { $name }. Síguela desde { $name } hasta el final de ese lado. El punto { $name } toma todo lo situado a la izquierda de la línea gruesa: un rectángulo con { $name } en una esquina.
       *[right] Esta caja es buena. Su lado derecho está en la flecha de { $name }. Síguela desde { $name } hasta el final de ese lado. El punto { $name } toma todo lo situado a la derecha de la línea gruesa: un rectángulo con { $name } en una esquina.
    }
all-round-title = Lo mismo en cada lado
all-round-text = Un lado de la caja es [interno](inner) si no está sobre el borde. Cada lado interno está en la flecha de un punto, y ese punto toma del mismo modo un rectángulo, que va desde ese lado hasta el borde. Solo pueden dar problemas las piezas de esquina (trazo discontinuo).
label-corner-piece =
    pieza de
    esquina
two-take-title = Si dos toman una pieza
two-take-text = En esta otra caja, tanto { $first } como { $second } toman la pieza de esquina sombreada. Sus flechas pasan junto a ella, se cruzan y siguen a lo largo de la caja. Eso crea un conflicto en la esquina de la caja. Una caja buena no lo tiene, así que sus rectángulos no se solapan.
two-take-text-no-example = Supón que dos puntos toman la misma pieza de esquina. Sus flechas pasan junto a ella, se cruzan y siguen a lo largo de la caja. Eso crea un conflicto en la esquina de la caja. Una caja buena no lo tiene, así que sus rectángulos no se solapan.
neither-takes-title = Si ninguno la toma
neither-takes-text = Ni { $first } ni { $second } tomaron la pieza de trazo discontinuo. Ambos rectángulos acaban en ella, y están anclados por el otro extremo. Así que cualquiera de los dos puede estirarse hasta cubrirla.
neither-takes-text-no-example = Supón que una pieza de esquina queda sin tomar. Los dos rectángulos vecinos acaban en ella, y están anclados por el otro extremo. Así que cualquiera puede estirarse hasta cubrirla.
neither-takes-result = Aquí se estira el rectángulo de { $first }.
label-left-over =
    sin
    tomar
four-title = Hasta cuatro rectángulos
four-text = Por tanto, toda caja buena puede ser el único hueco. Pusimos un rectángulo por cada lado interno: cuatro a lo sumo.
four-result =
    { $count ->
        [4] Esta caja necesita los cuatro.
        [one] Esta caja necesita { $count } rectángulo.
       *[other] Esta caja necesita { $count } rectángulos.
    }
shapes-title = Cinco formas
shapes-text = Aparte del { square } entero, hay cinco formas de caja buena, según cuáles de sus lados sean internos.
shapes-task =
    { $count ->
        [5] Arrastra los lados hasta hallar las cinco.
        [one] Estos puntos permiten { $count } forma. Arrastra los lados hasta hallarla.
       *[other] Arrastra los lados hasta hallar las { $count } formas que permiten estos puntos.
    }
hole-can-shape =
    { $count ->
        [one] Puede ser el hueco: forma «{ $name }», con { $count } lado interno.
       *[other] Puede ser el hueco: forma «{ $name }», con { $count } lados internos.
    }
hole-can-whole = Puede ser el hueco: tiene 0 lados internos.
cells-title = La menor celda buena
cells-text = La cuadrícula divide el { square } en cajas pequeñas, sus [celdas](cell). Las buenas están coloreadas. Podemos rellenar alrededor de cualquiera de ellas, así que elegimos la menor (rayada). Ahora demostraremos que todo empaquetamiento deja sin cubrir al menos esa área.
draw-title = Tu empaquetamiento
draw-printed-title = Un empaquetamiento cualquiera
draw-text = ¿Podría otro empaquetamiento cubrir más, quizá con varios huecos pequeños? Haremos la demostración con un empaquetamiento cualquiera.
draw-task = Dibuja el tuyo: arrastra desde un punto.
draw-result = El tuyo cubre el { $percent }. Haz doble clic en un punto para borrar su rectángulo.
draw-result-empty = Si no dibujas nada, tomaremos el de trazo discontinuo.
draw-random = Uno al azar
draw-erase = Borrar
mark-dashed = trazo discontinuo
stray-title = Mueve una línea suelta
stray-text = Un lado que no siga la cuadrícula ni el borde está en una línea [suelta](stray). Mueve una línea suelta, con todos los lados que hay en ella. Esos lados conservan su longitud, así que el área cambia a ritmo constante. Así, si en un sentido se pierde área, al avanzar la misma distancia en el otro se gana otro tanto.
stray-task = Arrastra la línea gruesa en ambos sentidos.
stray-result-none = Este empaquetamiento cubre el { $percent } y no tiene líneas sueltas.
stray-result =
    { $direction ->
        [left] Cubierto: { $percent }. Hacia la izquierda se gana área.
        [right] Cubierto: { $percent }. Hacia la derecha se gana área.
        [down] Cubierto: { $percent }. Hacia abajo se gana área.
        [up] Cubierto: { $percent }. Hacia arriba se gana área.
       *[tie] Cubierto: { $percent }. El área no cambia en ningún sentido.
    }
stray-position = { $axis } { $at }.
stray-name = Línea suelta
label-grows = crece
label-shrinks = decrece
onto-grid-title = Hacia la cuadrícula
onto-grid-text = Mueve la línea en un sentido que no pierda área, hasta dar con una línea de la cuadrícula, otra línea suelta o el borde. Ningún lado rebasa a otro, así que nada se solapa. Ningún punto está en una línea suelta, así que cada uno sigue anclando su rectángulo. Quita los rectángulos que queden sin área. Cada movimiento elimina una línea suelta; repite hasta agotarlas.
onto-grid-result = Antes: { $before }. Después: { $after }.
plan-title = El plan
plan-text = Ahora todo rectángulo se compone de celdas enteras. Sea n el número de puntos distintos. Daremos un [valor](score) a cada celda, de modo que el { square } valga n + 1 y los rectángulos, en total, a lo sumo n. La diferencia revelará una celda buena sin cubrir.
score-title = El valor de las celdas
score-text = Una celda vale 1 menos los conflictos que contiene. Así, solo las celdas buenas valen más de 0. Una región vale su número de celdas menos su número de conflictos.
score-result = El { square } vale { $sum }.
add-arrows-title = El { square } vale n + 1
add-arrows-text = Sin flechas, el { square } es una sola celda y vale 1. Añade las flechas una a una. Al cruzar k flechas, la nueva añade k conflictos y k + 1 celdas. Por tanto, cada flecha suma 1.
add-arrows-result-none = Una sola celda: el valor es 1.
add-arrow = Añadir flecha
clear = Vaciar
cell-count =
    { $count ->
        [one] { $count } celda
       *[other] { $count } celdas
    }
clash-count =
    { $count ->
        [one] { $count } conflicto
       *[other] { $count } conflictos
    }
arrow-keeps-score = { $name } añade { $cells } y { $clashes }: el valor sigue siendo { $after }.
arrow-raises-score = { $name } añade { $cells } y { $clashes }: el valor pasa de { $before } a { $after }.
uses-title = Valor de un rectángulo
uses-text = Toma cualquier rectángulo anclado, sobre la cuadrícula. Decimos que [bloquea](block) los puntos dados de sus lados (esquinas aparte), pues no tienen espacio para un rectángulo propio. Un rectángulo [usa](use) el punto que lo ancla y los puntos que bloquea.
uses-task = Intenta dibujar un rectángulo cuyo valor supere el número de puntos que usa.
uses-result =
    { $count ->
        [one] Este rectángulo vale { $score } y usa { $count } punto: { $names }.
       *[other] Este rectángulo vale { $score } y usa { $count } puntos: { $names }.
    }
uses-result-corner = No usa { $names }, que solo toca con una esquina.
inside-title = Contar por dentro
inside-text = Para hallar su valor, quita las flechas que atraviesan el rectángulo. Ahora es una sola celda, así que vale 1, o menos si tiene algún conflicto. Anota un 1 junto al punto que lo ancla. Después repondremos esas flechas.
inside-result = Vale { $score }.
inside-no-arrow = Ninguna flecha así atraviesa este rectángulo.
inside-arrows-back = Ya repusimos las flechas de { $names }.
use-example = Ver el ejemplo
blocked-title = La flecha de un punto bloqueado suma 1
blocked-text = La flecha de un punto bloqueado nace en un lado del rectángulo. Si dentro cruza k flechas, añade k conflictos y k + 1 celdas. El conflicto que crea al salir (círculo naranja) queda fuera del rectángulo. El valor sube, pues, en 1. Anota ese 1 junto al punto.
outside-title = Una flecha de fuera suma 0
outside-text = Cualquier otra flecha que atraviese el rectángulo entra por un lado, que está en la cuadrícula. El conflicto de ese cruce queda dentro. Si dentro cruza otras k flechas, añade k + 1 conflictos y k + 1 celdas. Así pues, el valor de un rectángulo nunca supera el número de puntos que usa.
once-title = Ningún punto se usa dos veces
once-text = Volvamos al empaquetamiento sobre la cuadrícula. Un punto ancla un solo rectángulo. Un punto bloqueado está en el borde, en pleno lado de un rectángulo que lo rodea: ningún otro rectángulo toca ese punto. Por tanto, los rectángulos valen en total a lo sumo n.
once-result =
    { $count ->
        [one] Usan { $count } punto y valen { $score }.
       *[other] Usan { $count } puntos y valen { $score }.
    }
label-rectangle =
    vale { $score }
    usa
    { $points }
left-title = Queda una celda buena
left-text = El { square } vale n + 1, así que las celdas sin cubrir valen en total al menos 1. Solo las buenas valen más de 0, luego alguna celda sin cubrir es buena.
left-task = Pulsa una que sea buena.
left-try = Probar una
left-result = Las celdas sin cubrir valen { $sum }.
left-yes = Sí: la celda ({ $rect }) no tiene conflictos.
left-no = No: la celda ({ $rect }) tiene un conflicto.
mark-chosen = elegida
better-title = Nada lo supera
better-text = Todo empaquetamiento se puede llevar a la cuadrícula sin perder área, y entonces deja sin cubrir una celda buena entera. Así que todos dejan al menos el área de la menor celda buena. Rellenar alrededor de esa celda es óptimo.
better-result = Aquí queda libre una celda buena del { $left } (trazo discontinuo). La menor (trazo continuo) ocupa el { $smallest }.
better-result-tie = Este empaquetamiento deja una celda buena del { $left }, y no hay otra buena menor.
proved-title = Lo ya demostrado
proved-text = Así, algún empaquetamiento óptimo tiene a lo sumo cuatro rectángulos y un solo hueco, que es una celda. Su área no es nula, luego cubrirlo todo exige lo que excluimos al principio: un punto en una esquina o dos enfrentados.
proved-result = El primer empaquetamiento cubría el { $first }. Este cubre el { $best }.
columns-title = Tiempo lineal
columns-text = Puede haber unas n²/4 celdas: demasiadas para examinarlas. Mira entonces las [columnas](column) entre las flechas verticales. El [tipo](kind) de una columna son dos símbolos, uno por lado: el sentido de la flecha (↑ o ↓), o | si es el borde. El tipo de una fila se define igual.
add-points =
    { $count ->
        [one] Añadir { $count } punto
       *[other] Añadir { $count } puntos
    }
kinds-title = Solo importa el tipo
kinds-text = Los conflictos de una celda solo dependen del sentido de sus lados, que es lo que indican los tipos. Así, dos columnas del mismo tipo tienen celdas buenas en las mismas filas, y la más estrecha tiene celdas menores. Lo mismo ocurre con las filas.
kinds-result = Las columnas con contorno son del mismo tipo. Sus celdas buenas están coloreadas.
kinds-result-none = Con estos puntos, no hay dos columnas del mismo tipo.
table-title = Una tabla pequeña
table-text = Conserva, pues, la columna más estrecha de cada tipo y descarta las demás (en gris). Quedan a lo sumo seis: la primera, la última, ↑↑, ↑↓, ↓↑ y ↓↓. Haz lo mismo con las filas. Sobrevive una celda buena de área mínima. La tabla da las áreas de las celdas buenas que quedan.
table-task = Pulsa una entrada para resaltar su fila y su columna.
walk-title = Dos recorridos
walk-text = Fusiona las listas ordenadas de los puntos de arriba y de abajo. Un solo recorrido halla la columna más estrecha de cada tipo, y los puntos en esquinas o enfrentados. Haz lo mismo con las filas y examina a lo sumo 36 celdas. El tiempo es lineal. Con puntos sin ordenar, es O(n log n).
walk-result = La menor celda buena ocupa el { $percent }.
walk-list = Lista
walk-narrowest = Más estrechas
end-title = Fin de la demostración
end-text = Con los puntos ordenados, la tabla da la menor celda buena en tiempo lineal. A lo sumo cuatro rectángulos rellenan el resto, y ningún empaquetamiento cubre más.
end-task = Sigue en otra vista o elige un extra.
only-hole-title = Ninguna otra caja
only-hole-text = Supón que un empaquetamiento cubre todo salvo una caja. Llévalo a la cuadrícula. Los lados se detienen en las líneas de la cuadrícula, así que ninguno entra en la caja. No se pierde área, luego la caja sigue siendo el único hueco. Sea m el número de puntos en sus lados, salvo en las esquinas. Los rectángulos no tocan esos puntos, así que valen a lo sumo n − m.
only-hole-result = Aquí { $n } y { $m }.
only-hole-stray = Para mostrar un movimiento, el rectángulo de { $name } empieza más corto, en la línea discontinua.
good-box-title = Esa caja es buena
good-box-text = El { square } vale n + 1, así que la caja vale al menos m + 1. Como celda única, vale 1 menos los conflictos de sus esquinas. Las flechas de los m puntos suman m, y las demás, 0. Por tanto, sus esquinas no tienen conflictos. Una caja puede ser el único hueco si y solo si es buena.
good-box-result = Esta caja vale { $score }.
size-title = El tamaño del hueco
size-text = El { square } vale n + 1, y ninguna celda vale más de 1. Por tanto, hay al menos n + 1 celdas buenas. Como no se solapan, la menor ocupa a lo sumo 1/(n + 1) del { square }.
size-result = Aquí { $total }, y las { $count } celdas buenas están numeradas. La cota es el { $bound }. Este hueco ocupa el { $hole }.
size-worst = Peor caso
size-random = Puntos al azar
walls-title = En el artículo
walls-text = El artículo de 2017 halla el hueco siguiendo [muros](wall): tramos rectos de lados de rectángulos. Hay dos casos.
walls-result-across = Aquí un muro, dibujado con doble trazo, corta de lado a lado. Un rectángulo llena una parte, y la otra es un problema más pequeño.
walls-result-loop = Aquí ningún muro corta de lado a lado, así que cada uno termina en otro. Al seguirlos se forma un ciclo, que encierra el hueco.
walls-other = Ver el otro caso
open-title = Puntos en el interior
open-text = Ahora puede haber puntos interiores. Ningún rectángulo puede tener un punto estrictamente dentro, así que un punto nuevo puede restar área. El artículo no resuelve si existe un algoritmo rápido. Este empaquetamiento sale de una búsqueda.
open-task = Pulsa «Un punto» y luego añade otro dentro de su rectángulo.
open-one-point = Un punto

## The Algorithm view, “Step by step”: the paper’s method as six lines of pseudocode, and a sentence for each step

code-deal = repartir los puntos por lados, en orden
code-merge = mezclar cada lado con su opuesto
code-pairs = hallar los pares más cercanos, por lados
code-try = probar 5 formas, con 8 simetrías cada una:
code-keep = conservar el menor hueco visto
code-return = devolver el empaquetamiento conservado
point-count =
    { $count ->
        [one] { $count } punto
       *[other] { $count } puntos
    }
step-side =
    { $side ->
        [bottom] Abajo, en orden: { $points }. Si los puntos vienen en orden a lo largo del borde, no hay que ordenarlos.
        [top] Arriba, en orden: { $points }.
        [left] A la izquierda, en orden: { $points }.
       *[right] A la derecha, en orden: { $points }.
    }
step-side-empty =
    { $side ->
        [bottom] El lado inferior no tiene puntos.
        [top] El lado superior no tiene puntos.
        [left] El lado izquierdo no tiene puntos.
       *[right] El lado derecho no tiene puntos.
    }
step-merge =
    { $axis ->
        [x] Líneas verticales, de izquierda a derecha: { $points }. Dos listas ordenadas se mezclan en una pasada.
       *[y] Líneas horizontales, de abajo arriba: { $points }. Dos listas ordenadas se mezclan en una pasada.
    }
step-no-lines = ninguna
step-same-side =
    { $side ->
        [bottom] Los dos más cercanos de abajo: { $points }, a distancia { $gap }.
        [top] Los dos más cercanos de arriba: { $points }, a distancia { $gap }.
        [left] Los dos más cercanos de la izquierda: { $points }, a distancia { $gap }.
       *[right] Los dos más cercanos de la derecha: { $points }, a distancia { $gap }.
    }
step-opposite-sides =
    { $side ->
        [bottom] El par más cercano con un punto de abajo a la izquierda de uno de arriba: { $points }, con separación { $gap }.
        [top] El par más cercano con un punto de arriba a la izquierda de uno de abajo: { $points }, con separación { $gap }.
        [left] El par más cercano con un punto de la izquierda más bajo que uno de la derecha: { $points }, con separación { $gap }.
       *[right] El par más cercano con un punto de la derecha más bajo que uno de la izquierda: { $points }, con separación { $gap }.
    }
symmetry =
    { $turn ->
        [mirror-x] reflexión izquierda-derecha
        [mirror-y] reflexión arriba-abajo
        [half] media vuelta
        [rising] reflexión en la diagonal ascendente
        [right] giro a la derecha
        [left] giro a la izquierda
        [falling] reflexión en la diagonal descendente
       *[none] tal cual
    }
candidate-impossible = { $shape } ({ $symmetry }): faltan puntos para esta forma
candidate-full = { $shape } ({ $symmetry }): sin hueco
candidate-hole = { $shape } ({ $symmetry }): un hueco de { $size }, o sea, el { $percent }
step-tie = { $candidate }. Empata con el menor hasta ahora.
step-least = { $candidate }. Es el menor hasta ahora, así que se conserva.
step-no-better = { $candidate }. No es mejor.
step-nothing = Sin puntos no hay nada que probar.
step-result = Estos puntos permiten { $count } de los { $total } candidatos. El mejor es { $candidate }.
algorithm-heading = El algoritmo
algorithm-steps = Paso a paso
algorithm-methods = Tres métodos
algorithm-strings = Cuerdas
algorithm-opening = El método del artículo no tiene tabla: prueba 40 cajas buenas y se queda con la menor.
back = Atrás
next = Siguiente
play = Animar
pause = Pausa
example-own = El tuyo
algorithm-use-pinwheel = Cambiar al molinete
example = Ejemplo
step-count = Paso { $number } de { $count }
algorithm-limit = Esta vista admite como máximo { $limit } puntos, todos en el borde.
candidates-shapes = Formas
candidates-turns = Las ocho orientaciones de la forma
candidates-no-hole = sin hueco

## The Algorithm view, “Strings” and “Three methods”

strings-claim = Dos cuerdas se cruzan si y solo si sus rectángulos se solapan o están anclados en el mismo punto.
strings-picture = Cada cuerda viene de fuera y rodea un rectángulo candidato. Los cruces están marcados. Las cuerdas gruesas no se cruzan entre sí: son el empaquetamiento óptimo.
strings-graph = Buscamos, pues, el conjunto independiente de mayor peso (área) en un grafo de cuerdas exteriores (outer-string). Eso lleva tiempo cúbico, y hay O(n³) candidatos: polinómico, pero O(n⁹).
strings-note = Solo se dibujan algunos candidatos. Arrastra un punto para cambiarlos.
plot-search = árbol
plot-cells = celdas
plot-linear = lineal
method-search = Árbol de búsqueda
method-search-how = El mejor conjunto que no se solapa, entre O(n³) rectángulos. Cuenta los rectángulos examinados y las celdas tasadas, más una estimación de sus tanteos.
method-cells = Recorrer celdas por área
method-cells-how = O(n² log n). Cuenta los pasos que construyen la cuadrícula, y las celdas creadas, comparadas y examinadas.
method-linear = Pares más cercanos
method-linear-how = O(n). Cuenta cada visita a un punto o a un intervalo, y los 40 candidatos.
methods-note = La búsqueda es un método exacto de ramificación y poda, no el algoritmo O(n⁹) que cita el artículo.
methods-method = Método
methods-covers = Cubre
methods-work = Trabajo
methods-measuring = Midiendo cómo crece el trabajo…
methods-counted = Qué se cuenta
methods-over-limit = más de { $limit } puntos
plot-description = Trabajo en función del número de puntos, en ejes logarítmicos. El árbol de búsqueda crece más rápido; le siguen el recorrido de las celdas y, por último, el método lineal.
plot-title = Trabajo con puntos al azar (mediana de 5); ● los tuyos
plot-points = puntos
travel-title = Hueco mientras { $name } da la vuelta
travel-description = Hueco mientras { $name } da la vuelta: desde ninguno hasta el { $percent }.
side-name =
    { $side ->
        [bottom] abajo
        [top] arriba
        [left] izquierda
       *[right] derecha
    }

## The header, and the buttons at its end

views = Vistas
actions = Archivos y pantalla
messages = Mensajes
save = Guardar
export = Exportar
share = Compartir
about = Info
start-again = Reiniciar
view-explore = Explorar
view-tour = Guía
view-algorithm = Algoritmo
view-turn = Tu turno
open = Abrir
open-tooltip = Abre una figura guardada o una lista de puntos. También puedes arrastrarla aquí o pegarla.
theme-light = Claro
theme-light-name = Tema claro
theme-dark = Oscuro
theme-dark-name = Tema oscuro
present-exit = Salir
present = Presentar
figure-only = Solo figura
my-points = Mis puntos
no-full-screen = Aquí no se permite la pantalla completa. La del navegador, normalmente F11, sí funciona.
ok = OK
needs-javascript = Esta página necesita JavaScript.
language = Idioma
drawing-dropped = Este cambio descartó el empaquetamiento que dibujaste para la demostración. «Deshacer» lo recupera.
link-omitted = Esa figura tenía demasiados puntos para un enlace. Para verla, abre su archivo guardado.
link-refused = No se puede abrir este enlace.

## Dialogs

close = Cerrar
cancel = Cancelar
copied = Copiado
copy-blocked = Aquí no se permite copiar. El texto está seleccionado: pulsa Ctrl+C o ⌘C.
copy-name = Copiar: { $label }
copy = Copiar
about-authors = El problema, el teorema y el algoritmo de tiempo lineal son de Therese Biedl, Ahmad Biniaz, Anil Maheshwari y Saeed Mehrabi:
about-proof = La demostración de la Guía, que cuenta celdas y conflictos, no es la del artículo.
about-licence = Este programa se puede utilizar, copiar y modificar libremente bajo la licencia MIT.
about-licences = Licencias
credit = Basado en Biedl, Biniaz, Maheshwari y Mehrabi, CCCG 2017.

## Explore: the question, a sentence about the answer, and the buttons

explore-title =
    { $shape ->
        [box] ¿Cuánto se puede cubrir del marco?
       *[square] ¿Cuánto se puede cubrir del cuadrado?
    }
answer-edge = Un rectángulo deja un margen a lo largo de un lado.
answer-corner = Dos rectángulos dejan una esquina.
answer-slab = Dos rectángulos dejan una franja entre ellos.
answer-notch = Tres rectángulos dejan una muesca.
answer-pinwheel = Cuatro rectángulos giran como un molinete.
answer-hole = El [hueco](hole) mide { $size }.
answer-search-full =
    { $count ->
        [one] { $count } rectángulo, sin ningún [hueco](hole).
       *[other] { $count } rectángulos, sin ningún [hueco](hole).
    }
answer-search =
    { $count ->
        [one] { $count } rectángulo; cada [hueco](hole) está rayado.
       *[other] { $count } rectángulos; cada [hueco](hole) está rayado.
    }
answer-no-points = Sin puntos, todo es un único [hueco](hole).
answer-searching = La búsqueda continúa…
answer-unproved = La búsqueda se detuvo sin demostrar que es óptimo.
answer-on-corner = Un punto en una esquina basta para cubrirlo todo: no hay [hueco](hole).
answer-facing = Dos puntos están frente a frente y no dejan [hueco](hole).
highlight-point = Resaltar { $name }
answer-hidden = Activa la capa Empaquetamiento para ver la respuesta.
see-why = Ver por qué es óptimo
link-limit = Son demasiados puntos para un enlace, y podrían perderse al recargar. «Guardar» los conserva.

## Explore’s three drawers. Their buttons are in rows of three.

examples = Ejemplos
layers = Capas y leyenda
points = Puntos
layer-packing = Rectángulos
layer-grid = Cuadrícula Λ
layer-labels = Etiquetas
layer-holes = Huecos posibles
layer-structure = Estructura
layer-travel = Gráfica
layer-coordinates = Coordenadas
move-only = Solo mover
highlight = Resaltar
highlight-none = No resaltar
highlight-hole = Resaltar el hueco
layer-holes-note = Un cuadrante relleno, donde dos flechas salen de un cruce, es un conflicto. Una celda sin conflictos puede ser el hueco; cuanto más roja, más pequeña.
layer-structure-note = Los muros parten de sus puntos. Uno doble corta de lado a lado; las flechas rojas rodean un hueco interno.
legend = Leyenda
legend-corner = Un punto ancla esta esquina
legend-unused = Este punto no ancla ningún rectángulo
legend-line = Una línea que pasa por un punto
legend-arrow = Una línea de un punto al lado opuesto
legend-hole = Un hueco, que queda sin cubrir
travel-select = Elige un punto para ver el área del hueco mientras el punto da la vuelta.
random = Al azar
random-count = Cuántos puntos al azar
edit-table = Editar tabla
free-switch = Permitir puntos fuera del borde
free-corner = Qué esquina puede anclar un punto
free-rule =
    { $problem ->
        [lower-left] solo inferior izquierda
       *[any] cualquiera
    }
random-progress =
    { $count ->
        [one] Colocando { $count } punto…
       *[other] Colocando { $count } puntos…
    }
random-time =
    { $count ->
        [one] { $count } punto ordenado, resuelto y listo para arrastrar en { $time } ms.
       *[other] { $count } puntos ordenados, resueltos y listos para arrastrar en { $time } ms.
    }
random-time-under =
    { $count ->
        [one] { $count } punto ordenado, resuelto y listo para arrastrar en menos de { $time } ms.
       *[other] { $count } puntos ordenados, resueltos y listos para arrastrar en menos de { $time } ms.
    }
moved-back =
    { $count ->
        [one] { $count } punto volvió al borde. «Deshacer» lo devuelve al interior.
       *[other] { $count } puntos volvieron al borde. «Deshacer» los devuelve al interior.
    }
box = Marco
box-width = Ancho del marco
box-height = Alto del marco
random-failed = No se pudieron colocar esos puntos.
box-not-number = Escribe el ancho y el alto como números, por ejemplo 16 y 9.
free-limit = Pueden dejar el borde como máximo { $limit } puntos, y hay { $count }.

## The table of coordinates in Explore

table-limit = La tabla muestra hasta { $limit } puntos. Para editar más, expórtalos como CSV.
table-point = Punto
table-cell = { $axis } de { $name }
table-new = nuevo
table-not-number = { $text } no es un número. Escribe un decimal o una fracción, como 1/3.
table-outside = El punto { $name }, { $point }, está fuera del marco de { $width } por { $height }. Muévelo o agranda el marco.
table-off-boundary = El punto { $name }, { $point }, no está en el borde. Haz que su x sea 0 o { $width }, o que su y sea 0 o { $height }, sin salir del marco.

## Round a slide of the Tour

stop = Sección
go-to-stop = Ir a una sección
use-my-points = Con mis puntos de Explorar
handout = Apuntes
slide-count = { $number } de { $count }
stop-shows-example = Este es su ejemplo.
replay = Repetir
paper-method = El algoritmo del artículo
spoken-title = { $title }.
ledger = Los valores hasta ahora
ledger-rectangles = rectángulos
ledger-uncovered = sin cubrir
cell-table = Las celdas buenas, según el tipo de su columna y de su fila

## On paper: the handout of the proof, and a puzzle’s worksheet

handout-back = Volver a la Guía
print = Imprimir
handout-example = La demostración necesita unos pocos puntos del borde que dejen un hueco, así que aquí se usa el ejemplo.
handout-terms = Términos
handout-title = { $name }: la demostración
worksheet-task = Dibuja los rectángulos.

## Your turn: the puzzles

puzzle-title = Cubre todo lo que puedas
puzzle-keys = Con el teclado: Tab hasta un punto, teclas de dirección e Intro.
why-not-mine = ¿Qué falla en el mío?
see-proof = Ver demostración
levels = Nivel, de fácil a difícil
next-puzzle = Siguiente reto
other-puzzles = Otros retos
seed = Semilla
another = Otro
seed-note = Con el mismo nivel y la misma semilla, todos reciben el mismo reto. Su enlace está en «Compartir».
seed-rule = Una semilla es un número natural de hasta nueve cifras.
puzzle-limit = Un reto necesita de 1 a { $limit } puntos.
puzzle-place-points = Colócalos en Explorar.
level = Nivel { $level }

## The graded exercise, which a student opens in a course system such as Moodle

exercise-rules = Solo un empaquetamiento óptimo obtiene la nota máxima, y cuenta el mejor que hayas logrado. Una pista cuesta una décima parte de la nota. Tras «Revelar», la nota del reto ya no sube. Si paras antes de terminar, entrega. Después, revisa tu calificación en el curso.
session-ended = Esta sesión terminó. Tu trabajo anterior está guardado. Vuelve a abrir la actividad desde tu curso.
session-ended-unsaved = Esta sesión terminó. Puede que tus últimos cambios aún no estén guardados. Vuelve a abrir la actividad desde tu curso.
reveal-question = ¿Revelar?
reveal-cost = La nota de este reto se quedará en { $mark } sobre 100. No podrás deshacerlo.
exercise-no-help = «Pista» y «Revelar» solo están en el intento calificado.
puzzle-tab = Reto { $number }: nota { $count }
hint-cost = Una pista cuesta una décima parte de la nota.
exercise-revealed = Ya viste la respuesta de este reto, así que su nota no puede subir.
exercise-preparing = Preparando los retos…
rules-title = Reglas
puzzles = Retos

## The top of the graded exercise. The status has room for about 90 letters.

no-course-system = No se registra nada: no hay ninguna plataforma conectada.
not-started = No se registra nada: la plataforma no inició la actividad. Vuelve a abrirla.
unreadable = No se registra nada: la plataforma no pudo leer tu trabajo previo. Reabre la actividad.
saving = Guardando…
saved = Guardado
sent = Enviado a la plataforma
offline = Estás sin conexión.
not-saved = Aún sin guardar.
log-in = Sin guardar. Tu trabajo se conserva aquí: inicia sesión y reabre la actividad.
try-again = Reintentar
hand-in = Entregar
keep-open = No cierres esta página o perderás tu trabajo.
kept-reopen = Tu trabajo se conserva aquí. Si esto sigue, reabre la actividad.
kept = Tu trabajo se conserva aquí y se enviará.
no-credit = No se registra nada: esta visita no se califica. Tu nota registrada sigue siendo { $grade }.
no-credit-earlier = Esta visita no se califica. Tu trabajo anterior: { $status }
hand-in-question = ¿Entregar?
hand-in-cost = Tu nota es { $grade } sobre 100. Cuando salgas, puede que la plataforma no te deje mejorarla.
grade = Nota: { $grade } de 100
puzzles-changed = Los retos cambiaron, y cada reto nuevo empieza en 0.
finished = Has terminado.

## Open: reading a file of points. An error’s own reason follows these messages, in English.

reading = Leyendo los puntos…
link-opened = Se abrió el enlace.
put-back = Recuperar mis puntos
one-file = Abre los archivos de uno en uno.
file-opened = Se abrió { $name }.
text-opened = Se abrió el texto pegado.
file-refused = No se puede abrir { $name }.
text-refused = No se puede abrir el texto pegado.
box-resized = El marco mide ahora { $box }, para ajustarse a los puntos.
points-opened =
    { $count ->
        [one] Se cargó { $count } punto.
       *[other] Se cargaron { $count } puntos.
    }
points-miss =
    { $count ->
        [one] De un total de { $total }, { $count } no está en el borde del marco de { $box }.
       *[other] De un total de { $total }, { $count } no están en el borde del marco de { $box }.
    }
guesses-title = Revisa cómo se leyeron los puntos
guesses-keep = Aceptar esta lectura
guesses-two-points = Leer como dos puntos
guesses-swap = Intercambiar x e y
guesses-drop = Omitir la línea { $line }
miss-title = Hay puntos que no están en el borde
miss-move = Llevarlos al borde
miss-keep = Dejarlos dentro
miss-moved = Puntos llevados al borde: { $count }.
miss-resize = Ajustar el marco a { $box }
miss-shift = Trasladar todos { $offset }
miss-line = Línea { $line }: { $point }
miss-point = Punto { $number }: { $point }

## Open: the rectangles in a student’s CSV file

csv-not-anchored =
    { $problem ->
        [lower-left] El rectángulo de la línea { $line } no está anclado. El punto de esa línea debe ser su esquina inferior izquierda.
       *[any] El rectángulo de la línea { $line } no está anclado. El punto de esa línea debe ser una de sus esquinas.
    }
csv-limit = Se omitieron los rectángulos, porque la página comprueba como máximo { $limit }.
csv-own = Los rectángulos del archivo son la respuesta del propio programa y cubren el { $coverage }.
csv-many = Los rectángulos del archivo cubren el { $coverage }, y el máximo posible es el { $best }. La figura muestra un empaquetamiento óptimo, porque un reto tiene como máximo { $limit } puntos.
csv-legal = Los rectángulos del archivo forman un empaquetamiento válido y cubren el { $coverage }.
csv-flat = El rectángulo de la línea { $line } no tiene área. Un rectángulo necesita ancho y alto.
csv-outside = El rectángulo de la línea { $line } se sale del marco de { $box }. Los rectángulos deben quedar dentro.
csv-overlap = Los rectángulos de las líneas { $other } y { $line } se solapan. Dos rectángulos pueden compartir un lado, pero no más.
csv-reused = Las líneas { $other } y { $line } dan rectángulos al mismo punto. Un punto ancla un solo rectángulo.
csv-not-empty = El rectángulo de la línea { $line } tiene dentro el punto de la línea { $other }. Los rectángulos deben estar vacíos.

## Save and Export. $name is a file’s name.

writing = Generando el archivo…
export-note = Las imágenes llevan las capas visibles, sobre fondo blanco, y su lado mayor mide 8,5 cm. El PNG tiene 600 ppp. El CSV enumera los puntos y sus rectángulos. El título da nombre a estos archivos y a los de «Guardar» y «Compartir».
file-too-large = { $name } supera los 64 MB que «Abrir» puede leer.
downloading = Descargando { $name }.
writing-file = Generando { $name }…
picture-title = Un empaquetamiento de rectángulos anclados
export-commas = CSV con punto y coma, y coma decimal
no-download = ¿No se descarga?
download-text = Su texto
download-figure = La figura
download-picture = Haz clic derecho en la imagen, o mantenla pulsada, para guardarla o copiarla.
download-blocked = Este sitio impide las descargas, y el archivo no se puede mostrar como texto. Abre la página en su propia pestaña.

## Share

title = Título
title-placeholder = Título (opcional)
instruction = Instrucción
instruction-placeholder = Una instrucción breve
link = Enlace
link-with-rectangles = Enlace con tus rectángulos
share-local = Esta página está en tu propio equipo, así que su enlace y sus fragmentos de código solo funcionan aquí. Envía un archivo, o sube esta página a un sitio web y compártela desde allí.
qr-code = Código QR del enlace
qr-too-long = El enlace es demasiado largo para un código QR que se pueda escanear en un aula.
qr-enlarge = Ampliar
qr-title = Escanea para abrir esta figura
share-too-many = Hay demasiados puntos para un enlace. Comparte el archivo guardado: «Abrir» lo recupera tal cual.
share-save = Guardar el archivo
script = Script
script-note = Ponlo junto a una página web tuya para incluir figuras en ella.
script-snippet = Fragmento con script, para una página web
iframe-snippet = Fragmento con iframe, donde no se admiten scripts
share-own-translation = Ni un enlace ni un iframe pueden llevar tu traducción. Los archivos y el fragmento con script, sí.
iframe-dark = El iframe es para una página oscura
class-files = Archivos para clase, que no necesitan servidor
web-page = Página web
web-page-note = Se abre con lo que ves ahora. Envíala por correo o súbela.
scorm-package = Paquete SCORM
scorm-note = Esta figura como reto calificado o, si marcas alguno, estos niveles de «Tu turno». La semilla determina sus puntos.
seed-random = al azar
moodle-settings = En Moodle, elige estos ajustes, pues otros dan calificaciones erróneas:
moodle-method = Método de calificación: Calificación más alta. Calificación máxima: 100.
moodle-attempts = Calificación de intentos: Intento más alto.
moodle-force = Forzar finalización, Forzar nuevo intento y Bloquear después del último intento: No.
moodle-completion = Finalización: por puntuación mínima, no por el estado «Pasado».
not-proved = No se ha demostrado cuál es el empaquetamiento óptimo de estos puntos, así que no se puede calificar. Pon menos puntos.
seed-chosen = Su semilla es { $seed }.
change-figure = Cambia la figura o marca algunos niveles.

## The language menu, and the report on a teacher’s own translation

language-by-model = Un modelo de IA hizo las traducciones al español, francés, chino y árabe. Ningún hablante nativo las ha revisado.
language-own = Para añadir o corregir un idioma, traduce este archivo en un editor de texto y cárgalo con «Abrir».
language-download = Descargar el texto en inglés
language-download-current = Descargar el texto ({ $name })
language-remove = Quitar mi traducción
translation-too-large = Una traducción puede ocupar como máximo { $limit } kB.
translation-encoding = Guarda el archivo como UTF-8.
translation-no-tag = Indica el código del idioma en una línea como «language-tag = de».
translation-empty = No contiene ninguno de los mensajes de la página.
translation-opened = Esta traducción se aplica ahora a la página y a los archivos de «Compartir».
translation-is-english = Su «language-tag» es «en», así que sustituye al inglés. Para otro idioma, cambia esa línea.
translation-missing =
    { $count ->
        [one] Falta { $count } mensaje, que queda en inglés.
       *[other] Faltan { $count } mensajes, que quedan en inglés.
    }
translation-mistakes = Errores en la traducción
mistake = Línea { $line }: { $problem }
mistake-syntax = Esto no es Fluent válido. Revisa las llaves, las comillas rectas, las claves, el * y la sangría.
mistake-twice = «{ $id }» aparece dos veces.
mistake-reference = «{ $id }» inserta el mensaje «{ $name }», así que este archivo también lo necesita.
mistake-unknown = Ningún mensaje se llama «{ $id }». Conserva el nombre inglés antes del «=».
mistake-argument = «{ $id }» no tiene ningún argumento llamado { $name }.
mistake-missing-argument = «{ $id }» omite { $name }.
mistake-key = «{ $id }» no tiene ninguna opción llamada { $key }. Conserva la clave inglesa.
mistake-indent = Quita el espacio que hay antes de «{ $id }».
mistake-terms = «{ $id }» debe marcar los mismos términos que el inglés, con los mismos identificadores entre paréntesis.
