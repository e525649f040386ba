# The statement, in English and in French. It keeps to Latin-1, which is all that the PDF's fonts
# have, and has none of LaTeX's special characters but the percent sign.
task_title: [Leaf Blower, Souffleur de feuilles]
story:
  - >-
    A yard is a grid of {size} × {size} cells, and some cells hold a pile of leaves. One puff of your
    blower moves a whole pile to the next cell up, down, left or right. Piles that meet become one
    pile, for good. Gather all the leaves on a single cell, any cell, in as few moves as you can.
  - >-
    Un jardin est une grille de {size} × {size} cases, dont certaines portent un tas de feuilles. Un
    coup de souffleur pousse un tas entier sur la case voisine, en haut, en bas, à gauche ou à droite.
    Deux tas qui se rencontrent n'en font plus qu'un, pour toujours. Réunissez toutes les feuilles sur
    une seule case, n'importe laquelle, en aussi peu de déplacements que possible.
by_files:
  - >-
    You are given the inputs, named leaf.K.in. For each, hand in a file of moves named leaf.K.out. You
    do not hand in a program.
  - >-
    Les entrées vous sont fournies, sous les noms leaf.K.in. Pour chacune, rendez un fichier de
    déplacements nommé leaf.K.out. Vous ne rendez pas de programme.
by_cms:
  - >-
    You are given the inputs, numbered from 000. For each, hand in a file of moves as the output with
    the same number. You do not hand in a program.
  - >-
    Les entrées vous sont fournies, numérotées à partir de 000. Pour chacune, rendez un fichier de
    déplacements comme sortie de même numéro. Vous ne rendez pas de programme.
by_program:
  - Write a program that reads a yard from standard input, and writes its moves to standard output.
  - >-
    Écrivez un programme qui lit un jardin sur l'entrée standard, et écrit ses déplacements sur la
    sortie standard.
input_heading: [Input, Entrée]
input_text:
  - >-
    The first line holds n, the number of piles, from 2 to {piles}. Each of the next n lines holds the
    coordinates x and y of one pile. The cells all differ, and coordinates run from 1 to {size}.
  - >-
    La première ligne contient n, le nombre de tas, de 2 à {piles}. Chacune des n lignes suivantes
    contient les coordonnées x et y d'un tas. Les cases sont toutes différentes, et les coordonnées
    vont de 1 à {size}.
output_heading: [Output, Sortie]
output_text:
  - >-
    Write one line of four whole numbers x y p q for each move, in order, with no count in front. It
    moves the pile on (x, y) to its neighbour (p, q). All four numbers lie in 1 to {size}. A move from
    an empty cell changes nothing, and still counts. The output may have up to {file_size}.
  - >-
    Écrivez une ligne de quatre entiers x y p q par déplacement, dans l'ordre, sans en donner d'abord
    le nombre. Elle pousse le tas de la case (x, y) sur sa voisine (p, q). Les quatre nombres sont entre
    1 et {size}. Un déplacement depuis une case vide ne change rien, mais il compte. La sortie peut
    faire jusqu'à {file_size}.
score_heading: [Score, Score]
score_text:
  - >-
    One invalid move scores zero for that test, and so does ending with more than one pile. Otherwise
    your number of moves is compared with {best}. Matching it earns 100% of the test's points. The
    score falls evenly to 50% at a tenth more moves, and from there evenly to 10% at twice as many.
    Any longer valid solution earns 10%.
  - >-
    Un seul déplacement invalide vaut zéro pour ce test, tout comme finir avec plusieurs tas. Sinon,
    votre nombre de déplacements est comparé {best}. L'égaler rapporte 100 % des points du test. Le
    score baisse régulièrement jusqu'à 50 % pour un dixième de déplacements en plus, puis jusqu'à 10 %
    pour le double. Toute solution valide plus longue rapporte 10 %.
best_of_all:
  - the fewest that any entrant or the judges needed
  - au plus petit obtenu par un participant ou par le jury
best_of_entrants: [the fewest that any entrant needed, au plus petit obtenu par un participant]
best_of_reference: ["that of the judges' solution", à celui de la solution du jury]
example_heading: [Example, Exemple]
