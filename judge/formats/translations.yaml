# Every text for contestants, in English and in French, but those of judge/blower/rules/wording.hpp.
# The French is written with plain spaces and straight quotes, and typeset() does the rest.
# Sources name one as Text::KEY, and templates as {{t_KEY}}. Callers fill in the {blanks}.

# The report's pages.
leaderboard: [Leaderboard, Classement]
rank: [Rank, Rang]
entrant: [Entrant, Participant]
entrants: [Entrants, Participants]
no_entrants: [Nobody has handed anything in yet., "Personne n'a encore rien rendu."]
no_match: [No entrant has that name., Aucun participant ne porte ce nom.]
search: [Find an entrant, Chercher un participant]
sort_by: [Sort by this column, Trier selon cette colonne]
theme: [Switch between light and dark, Passer du clair au sombre]
proven_tests: [Proven optimal, Tests à optimum prouvé]
fewest_moves: [Fewest moves, Meilleur résultat]
proven_optimal: [proven optimal, prouvé optimal]
best_so_far: ["the best, not proven optimal", "le meilleur, non prouvé optimal"]
not_proven: [not proven, non prouvé]
cell_key: ["Each cell gives points, then moves.", "Chaque case donne les points, puis les déplacements."]
rejected: [rejected, refusé]
incomplete:
  - "These results are incomplete: the judges' checker failed on some files."
  - "Ces résultats sont incomplets : le vérificateur du jury a échoué sur certains fichiers."
piles: [Piles, Tas]
moves: [Moves, Déplacements]
lower_bound: [Lower bound, Minimum prouvé]
the_yard: [The yard, Le jardin]
set_by: [Reached by, Atteint par]
nobody: [nobody yet, "personne pour l'instant"]
the_reference: [The reference, La référence]
replay_reference: [Replay the reference, Voir le trajet de la référence]
score_curve: [The score curve, La courbe des scores]
extra_moves_axis: [Moves beyond the fewest, Déplacements au-delà du meilleur]
result: [Result, Résultat]
lost: [Lost, Points perdus]
details: [Details, Détails]
extra: ["Moves beyond the fewest:", "Déplacements en trop :"]
of_repeated: ["Steps walked twice:", "Passages faits en double :"]
of_needless: ["On loops and dead ends:", "En boucles et impasses :"]
of_empty: ["Empty moves:", "Déplacements depuis une case vide :"]
final: [Final, Points acquis]
final_means:
  - Nobody else can change these points. You can still hand in a better file.
  - Personne ne peut vous retirer ces points. Vous pouvez encore rendre un meilleur fichier.
best_is: ["Best:", "Meilleur :"]
no_file_yet: [Nothing handed in for this test., Aucun fichier rendu pour ce test.]
see_the_yard: [See the yard, Voir le jardin]
provisional: [May still change, Provisoire]
attempts: [Attempts, Envois]
replay: [Replay, Voir le trajet]
needs_script: [The replay needs JavaScript., Il faut JavaScript pour afficher un trajet.]
not_found: [There is no such replay., "Cette solution n'existe pas."]
at_line: ["Line {line}: {message}", "Ligne {line} : {message}"]
file_at_line: ["{file}, line {line}", "{file}, ligne {line}"]
cut_short: [Only the start of this solution is shown., Seul le début de cette solution est affiché.]
play: [Play, Lecture]
pause: [Pause, Pause]
to_start: [To the start, Au début]
to_end: [To the end, À la fin]
step_back: [One move back, Reculer d'un déplacement]
step_on: [One move on, Avancer d'un déplacement]
position: [Move, Déplacement]
speed: [Moves a second, Déplacements par seconde]
zoom_in: [Zoom in, Zoom avant]
zoom_out: [Zoom out, Zoom arrière]
zoom_fit: [Show everything, Tout afficher]
to_invalid: [Go to the invalid move, Aller au déplacement invalide]
to_left: [Go to the piles left over, Aller aux tas restants]
to_fault: [Go to the fault, "Aller à l'erreur"]
to_waste: [Go to the next wasted move, Aller au prochain déplacement inutile]
fresh_steps: [Steps, Premiers passages]
repeated_steps: [Walked twice, Passages en double]
empty_steps: [Empty moves, Déplacements à vide]
show_reference: [Show the reference tree, "Afficher l'arbre de référence"]
keyboard: [Keyboard, Clavier]
key_space: [Space, Espace]
key_shift: [Shift, Maj]
key_ends: [Home End, Début Fin]
keys_play: [Play or pause, Lecture ou pause]
keys_step: [One move, Un déplacement]
keys_leap: [A hundredth of the solution, Un centième de la solution]
keys_ends: [Start or end, Début ou fin]
keys_speed: [Faster or slower, Plus ou moins vite]
keys_zoom: ["Zoom in, out, or fit", "Zoom avant, arrière, ou ajusté"]
keys_pan: [Pan, Déplacer la vue]
keys_jump: ["The fault, or the next wasted move", "L'erreur, ou le prochain déplacement inutile"]
credit:
  - Leaf Blower is a task of FARIO 2008, published by France-IOI. These tests are unofficial.
  - Souffleur de feuilles est un sujet du FARIO 2008, publié par France-IOI. Ces tests ne sont pas officiels.

# Advice. The sentences of hints are in judge/blower/advice/wording.cpp.
advice_heading: [Where the moves go, Où passent les déplacements]
part_empty: [From an empty cell, Depuis une case vide]
part_repeated: [Walked twice, Passages en double]
part_needless: [Loops and dead ends, Boucles et impasses]
part_tree: [The tree, "L'arbre"]
points_lost: [Points lost, Points perdus]
lost_of_ten: ["Points lost, of 10", "Points perdus, sur 10"]
no_hints: [No single branch can be joined on with fewer moves., Aucune branche ne peut à elle seule être raccordée en moins de déplacements.]
how_to_improve: [How to do better, Comment faire mieux]
hint_cut: [Cut, À couper]
hint_join: [Join, À relier]
hints_together: ["Take any of these, or all. Click one to see it.", "Suivez l'un de ces conseils, ou tous. Cliquez sur l'un d'eux pour le voir."]
lesson_empty:
  - "Moves from an empty cell cost you the most points: {points}. They change nothing, so leave them out. A pile may have been picked up by another on its way."
  - "Ce sont les déplacements depuis une case vide qui vous coûtent le plus de points : {points}. Ils ne changent rien, alors retirez-les. Un tas a pu être emporté par un autre au passage."
lesson_repeated:
  - "Steps that are walked twice cost you the most points: {points}. Let piles meet first, and then move their heap just once."
  - "Ce sont les passages en double qui vous coûtent le plus de points : {points}. Réunissez d'abord les tas, puis ne les déplacez ensemble qu'une fois."
lesson_needless:
  - "Loops and dead ends cost you the most points: {points}. One way between any two piles is enough. Keep a tree, and blow it from its tips inward."
  - "Ce sont les boucles et les impasses qui vous coûtent le plus de points : {points}. Un seul chemin entre deux tas suffit. Gardez un arbre, et soufflez-le en partant de ses extrémités."
lesson_tree:
  - "The shape of your trees costs you the most points: {points}. Branches may meet on any cell, and not only on a pile."
  - "C'est la forme de vos arbres qui vous coûte le plus de points : {points}. Des branches peuvent se rejoindre sur n'importe quelle case, et pas seulement sur un tas."
lesson_where: ["Start with test {test}. Such moves there: {moves}.", "Commencez par le test {test}. Déplacements de ce genre : {moves}."]
lesson_hint: ["Start with test {test}. {hint}", "Commencez par le test {test}. {hint}"]

# The editorial. A line of a chapter's text is a paragraph.
editorial: [Editorial, Corrigé]
editorial_intro:
  - Here are four ways to gather the piles, each better than the one before. The pictures show them on the same small yard.
  - Voici quatre façons de réunir les tas, chacune meilleure que la précédente. Les images les montrent sur un même petit jardin.
editorial_note:
  - The exact method always earns full points; its moves are given where the optimum is proven. No limit on a file's size is applied here. Your own version of a method may differ by a few moves.
  - La méthode exacte obtient toujours tous les points ; ses déplacements sont donnés là où l'optimum est prouvé. La taille des fichiers n'est pas limitée ici. Votre version d'une méthode peut différer de quelques déplacements.
on_this_contest: ["Points on this contest's tests", Points sur les tests de ce concours]
example_moves: ["{moves} moves", "{moves} déplacements"]
direct_title: [Each pile alone, Chaque tas seul]
direct_text:
  - |
    Choose a meeting cell, and walk each pile to it. From (x, y) to (p, q) takes |x − p| + |y − q| moves. The best cell has the median of all the x and the median of all the y.
    This is valid, and wasteful. Many piles cross the same cells, shown in orange, and each pays again. A heap of ten piles moves as cheaply as one, so piles should meet early and travel together.
  - |
    Choisissez une case de rendez-vous, et amenez-y chaque tas. Aller de (x, y) à (p, q) prend |x − p| + |y − q| déplacements. La meilleure case a pour coordonnées la médiane des x et celle des y.
    C'est valide, mais coûteux. Beaucoup de tas passent par les mêmes cases, en orange, et chacun paie de nouveau. Or dix tas réunis se déplacent au prix d'un seul : il faut donc les réunir tôt, et les faire voyager ensemble.
spanning_title: [A spanning tree, Un arbre couvrant]
spanning_text:
  - |
    Draw every step of a solution, and you get a network that joins all the piles. It works the other way too. Take any tree that joins them, and blow it from its tips inward: each step then costs one move. So the task is to find a short tree.
    Start with one pile. Again and again, find the pile outside your tree that is nearest to a pile within it, and join the two. This is Prim's algorithm, and it gives a minimum spanning tree. Then blow the piles in the opposite order, each to the pile that it was joined to.
    Such a tree is never more than half as long again as the best, and on random yards it is about an eighth longer.
  - |
    Dessinez tous les pas d'une solution : vous obtenez un réseau qui relie tous les tas. L'inverse est vrai aussi. Prenez un arbre qui les relie, et soufflez-le en partant de ses extrémités : chaque pas coûte alors un déplacement. Il s'agit donc de trouver un arbre court.
    Partez d'un tas. À chaque étape, cherchez le tas hors de votre arbre qui est le plus proche d'un tas de l'arbre, et reliez-les. C'est l'algorithme de Prim, qui donne un arbre couvrant minimal. Soufflez ensuite les tas dans l'ordre inverse, chacun vers celui auquel il a été relié.
    Un tel arbre ne dépasse jamais le meilleur de plus de moitié, et sur un jardin aléatoire il le dépasse d'environ un huitième.
junctions_title: [Junctions, Des carrefours]
junctions_text:
  - |
    Branches may meet on an empty cell. Three piles are best joined at the median of their x and of their y, where there is often no pile. Such a junction is called a Steiner point.
    Only the cells that share a column with one pile and a row with another need be tried. Treat each as one more pile, and see how much shorter the spanning tree gets. Keep the best, drop any junction that is left with fewer than three branches, and repeat until nothing helps. This method is called iterated 1-Steiner.
  - |
    Des branches peuvent se rejoindre sur une case vide. Trois tas se relient au mieux à la médiane de leurs x et de leurs y, où il n'y a souvent aucun tas. Un tel carrefour s'appelle un point de Steiner.
    Il suffit d'essayer les cases qui sont dans la colonne d'un tas et dans la ligne d'un autre. Traitez chacune comme un tas de plus, et regardez de combien l'arbre couvrant raccourcit. Gardez la meilleure, retirez les carrefours qui ont moins de trois branches, et recommencez tant que vous y gagnez. Cette méthode s'appelle le 1-Steiner itéré.
exact_title: [The exact method, La méthode exacte]
exact_text:
  - |
    The shortest tree is called a rectilinear Steiner minimal tree. Finding it is NP-hard: no method is known that is fast on every yard. For up to about 15 piles, dynamic programming will do. For each set of piles and each cell, work out the shortest tree that joins them, from two smaller sets or from a neighbouring cell.
    The judges go further. Cut the shortest tree at every pile, and each piece can be drawn as a comb: one long line with teeth. They list the combs that could be useful, and linear programming chooses among them. It also gives a bound that no tree can beat. Where a tree reaches that bound, it is proven optimal.
  - |
    L'arbre le plus court s'appelle un arbre de Steiner rectilinéaire minimal. Le trouver est NP-difficile : on ne connaît pas de méthode rapide sur tous les jardins. Jusqu'à une quinzaine de tas, la programmation dynamique suffit. Pour chaque ensemble de tas et chaque case, calculez le plus court arbre qui les relie, à partir de deux ensembles plus petits ou d'une case voisine.
    Le jury va plus loin. Coupez l'arbre le plus court à chaque tas : chaque morceau peut se dessiner comme un peigne, une longue ligne avec des dents. Le jury dresse la liste des peignes qui peuvent servir, et la programmation linéaire choisit parmi eux. Elle donne aussi une borne qu'aucun arbre ne peut battre. Un arbre qui atteint cette borne est prouvé optimal.

# The statement. It keeps to Windows-1252, which is all that the PDF's fonts have,
# and has none of LaTeX's special characters but the percent sign.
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

score_table: ["For example, if the fewest is 100 moves:", "Par exemple, si le meilleur résultat est de 100 déplacements :"]
percent: ["{number}%", "{number} %"]
at_the_start: [At the start, Au départ]
after_moves: ["Moves {first} to {last}", "Déplacements {first} à {last}"]

# The handout.
points_in_all: ["Points: {total} in all ({list}).", "Points : {total} en tout ({list})."]
points_for_test: ["{points} for test {tests}", "{points} pour le test {tests}"]
points_for_tests: ["{points} for each of tests {tests}", "{points} pour chacun des tests {tests}"]
handout_page:
  - |-
    Open index.html in a browser. It has the task, checks and scores your files, and lets you solve small
    tests by hand. It needs no network.
  - |-
    Ouvrez index.html dans un navigateur. Vous y trouverez le sujet, et pourrez vérifier vos fichiers, voir vos
    points et résoudre les petits tests à la main, sans connexion.
handout_guide:
  - |-
    ENGLISH

    {deadline}{page}The task is in statement.en.pdf. The inputs are in inputs/, with Unix or with Windows line ends.
    starter/ has a program to start from, in Python and in C++. It solves every test, and makes the zip to hand in.
    To check a file of moves from a terminal, on Linux:

        {check}

    Elsewhere, first compile the checker with any C++17 compiler, and use it in the same way:

        {compile}
  - |-
    FRANÇAIS

    {deadline}{page}Le sujet est dans statement.fr.pdf. Les entrées sont dans inputs/, avec des fins de ligne Unix ou
    Windows. Le dossier starter/ contient un programme de départ, en Python et en C++. Il résout tous les tests, et
    crée le zip à rendre.
    Pour vérifier un fichier de déplacements dans un terminal, sous Linux :

        {check}

    Ailleurs, compilez d'abord le vérificateur avec un compilateur C++17, puis utilisez-le de même :

        {compile}

# The handout's page.
other_language: [Français, English]
home_needs_script: [This page needs JavaScript., Cette page a besoin de JavaScript.]
nothing_is_sent:
  - "This page sends nothing: download your answers, and hand them in."
  - "Cette page n'envoie rien : téléchargez vos réponses, puis rendez-les."
your_moves: [Your moves, Vous]
not_tried: [not tried, à faire]
worth: ["Handed in, it is worth {points} of {full} points.", "Une fois rendu, il vaut {points} sur {full} points."]
worth_for_now:
  - "Handed in, it is worth about {points} of {full} points: that depends on the others."
  - "Une fois rendu, il vaut environ {points} sur {full} points : cela dépend des autres."
total_if_handed_in: [Total if you hand in, Total si vous rendez]
total_handed_in: [Total handed in, Total rendu]
solve: [Solve, Résoudre]
hand_in_now: [Hand in, Rendre]
handed_in: [Handed in, Rendu]
not_handed_in: [Not handed in, Pas encore rendu]
not_handed_in_list: ["Not handed in yet: {tests}.", "Pas encore rendu : {tests}."]
all_handed_in: [All your best answers are handed in., Toutes vos meilleures réponses sont rendues.]
nothing_to_hand_in: ["Solve a test, and then hand it in here.", "Résolvez un test, puis rendez-le ici."]
not_taken: [The site did not count everything. Your page says why., "Le site n'a pas tout compté. Votre page dit pourquoi."]
earlier_work:
  - "This browser has kept work from {time}, on these tests: {tests}. Is it yours?"
  - "Ce navigateur a gardé un travail du {time}, sur ces tests : {tests}. Est-ce le vôtre ?"
restore: ["Yes, restore it", "Oui, le reprendre"]
forget: [Forget it, "L'effacer"]
forget_mine: [Forget my work on this computer, Effacer mon travail de cet ordinateur]
really_forget:
  - "What you have neither handed in nor downloaded will be lost. Forget it?"
  - "Ce que vous n'avez ni rendu ni téléchargé sera perdu. L'effacer ?"
starters_heading: [Or write a program, Ou écrivez un programme]
starters:
  - "Each of these solves every test, poorly, and makes the zip to hand in. Run one, and then improve it:"
  - "Chacun de ceux-ci résout tous les tests, plutôt mal, et crée le zip à rendre. Lancez-en un, puis améliorez-le :"
pasted: [Pasted moves, Déplacements collés]
home_is_program:
  - "this is a program. Run it, and drop in the files of moves that it writes"
  - "c'est un programme. Lancez-le, puis déposez les fichiers de déplacements qu'il écrit"
check_files: [Check your files, Vérifiez vos fichiers]
home_drop_here: ["Drop files of moves, a folder or a zip here", "Déposez ici des fichiers de déplacements, un dossier ou un zip"]
choose_folder: [Choose a folder, Choisir un dossier]
paste_moves: [Paste moves, Coller des déplacements]
check_for_test: [Check them for test, Vérifier pour le test]
judging: [Checking…, Vérification…]
better_kept: [Your better file is kept., Votre meilleur fichier est conservé.]
home_bad_zip:
  - "not judged: this page opens only ordinary zip archives, with no password. Unpack it, and drop in the files"
  - "non évalué : cette page n'ouvre que les archives zip ordinaires, sans mot de passe. Décompressez-la, puis déposez les fichiers"
home_unreadable:
  - "not judged: the file could not be read. Choose it again"
  - "non évalué : le fichier n'a pas pu être lu. Choisissez-le de nouveau"
home_no_answer:
  - There is no file of moves in that. Name one after its test, as in leaf.1.out.
  - Il n'y a là aucun fichier de déplacements. Nommez le vôtre d'après son test, comme leaf.1.out.
download_zip: [Download my best files as a zip, Télécharger mes meilleurs fichiers en zip]
not_kept:
  - This browser does not keep your files. Download them before you close the page.
  - Ce navigateur ne garde pas vos fichiers. Téléchargez-les avant de fermer la page.
solve_by_hand: [Solve by hand, Résoudre à la main]
blow_left: [Blow left, Souffler vers la gauche]
blow_right: [Blow right, Souffler vers la droite]
blow_up: [Blow upwards, Souffler vers le haut]
blow_down: [Blow downwards, Souffler vers le bas]
next_pile: [Next pile, Tas suivant]
undo: [Undo, Annuler]
restart: [Start again, Recommencer]
pile_at: ["The chosen pile is on ({x}, {y}).", "Le tas choisi est en ({x}, {y})."]
hand_help:
  - Drag a pile as far as you like, or tap it and then an empty cell. Drag the ground to look around.
  - Faites glisser un tas aussi loin que vous voulez, ou touchez-le puis touchez une case vide. Faites glisser le sol pour déplacer la vue.
hand_keys:
  - "With the keyboard: the arrows blow, N and P choose the next and the previous pile, and Z undoes."
  - "Au clavier : les flèches soufflent, N et P choisissent le tas suivant ou précédent, et Z annule."

# Why a file was not used.
notice_unknown_name:
  - "not judged: expected a name such as {example}"
  - "non évalué : le nom doit être de la forme {example}"
notice_unknown_test: ["not judged: the contest has no such test", "non évalué : le concours n'a pas ce test"]
notice_not_a_file:
  - "not judged: it is a link or a special file"
  - "non évalué : c'est un lien ou un fichier spécial"
notice_not_a_yard:
  - "not judged: it is named as an input, and is not one; moves belong in leaf.K.out"
  - "non évalué : il porte le nom d'une entrée sans en être une ; les déplacements vont dans leaf.K.out"
notice_not_moves:
  - "not judged: expected a move x y p q on its first line, or a name such as leaf.1.out"
  - "non évalué : il faut un déplacement x y p q en première ligne, ou un nom de la forme leaf.1.out"
notice_outdone:
  - "not counted: a different file for the same test is at least as good"
  - "non compté : un autre fichier pour le même test est au moins aussi bon"
notice_more:
  - "not used, like other files after it: {count} in all"
  - "non utilisé, comme d'autres fichiers après lui : {count} en tout"
no_answer_in_it: [It holds no answer to any test., "Il ne contient de réponse à aucun test."]
notice_empty_archive:
  - "not judged: the archive holds no file"
  - "non évalué : l'archive ne contient aucun fichier"

# A task with its own checker.
value: [Value, Valeur]
best_result: [Best result, Meilleur résultat]
cell_key_of_value: ["Each cell gives points, then the result{unit}.", "Chaque case donne les points, puis le résultat{unit}."]
behind_the_best: ["Behind the best by:", "Écart avec le meilleur :"]
drop_answers_here: [Drop your answers or an archive here, Déposez ici vos réponses ou une archive]
whole_handout: [Everything as a zip, Tout dans un zip]
answer_each_input:
  - For each input, hand in a file with your answer, named as shown. You do not hand in a program.
  - Pour chaque entrée, rendez un fichier avec votre réponse, nommé comme indiqué. Vous ne rendez pas de programme.
answer_valid: ["valid, with {text}", "valide, avec {text}"]
checker_says: ["{text}", "{text}"]
answer_rejected: [the checker rejects this file, le vérificateur refuse ce fichier]
answer_breaks_checker:
  - the checker could not read this file; compare it with the format in the statement
  - le vérificateur n'a pas pu lire ce fichier ; comparez-le au format donné dans le sujet
answer_unjudged:
  - "not judged, as the judges' checker failed on it. The file is kept; please tell your coach"
  - "non évalué, car le vérificateur du jury a échoué. Le fichier est gardé ; prévenez votre entraîneur"
answer_too_large: ["expected a file of at most {limit}, found a larger one", "ce fichier dépasse {limit}"]
answer_missing: [no file was handed in, "aucun fichier n'a été rendu"]
answer_not_text:
  - This file is not plain text. Save your answer as a text file.
  - Ce fichier n'est pas du texte brut. Enregistrez votre réponse dans un fichier texte.
notice_not_an_input:
  - "not judged: it is named as an input, and is not one; name an answer as in {example}"
  - "non évalué : il porte le nom d'une entrée sans en être une ; nommez une réponse comme {example}"
notice_copy_of_input:
  - "not judged: it is the input itself. If that is your answer, name it {example}"
  - "non évalué : c'est l'entrée elle-même. Si c'est votre réponse, nommez-le {example}"
notice_not_an_answer:
  - "not judged: it does not look like an answer. If it is one, name it as in {example}"
  - "non évalué : il ne ressemble pas à une réponse. Si c'en est une, nommez-le comme {example}"

# The reply.
results_for: ["Results for {name}", "Résultats de {name}"]
results_for_vowel: ["Results for {name}", "Résultats d'{name}"]
best: [Best, Meilleur]
out_of: [Out of, Sur]
all_proven:
  - Every best length is proven optimal, so nobody can lower these points.
  - "Chaque meilleur résultat est prouvé optimal : personne ne peut faire baisser ces points."
some_not_proven:
  - "* Not proven optimal: your points may fall if somebody does better."
  - "* Non prouvé optimal : vos points peuvent baisser si quelqu'un fait mieux."
some_not_final:
  - "* This best depends on the other entrants, so your points may still change."
  - "* Ce meilleur résultat dépend des autres participants : vos points peuvent encore changer."
your_rank: ["Rank: {rank} of {count}", "Rang : {rank} sur {count}"]
not_ranked: [You are not in the ranking., Vous ne figurez pas au classement.]
nothing_received:
  - We have received no answer from you. If you did send one, please tell your coach.
  - "Nous n'avons reçu aucune réponse de votre part. Si vous en avez envoyé une, prévenez votre entraîneur."
files_in_doubt:
  - Files that may be yours have arrived, and your coach has yet to confirm whose they are.
  - Des fichiers qui sont peut-être les vôtres sont arrivés. Votre entraîneur doit encore confirmer de qui ils viennent.
results_subject: ["{title}: your results", "{title} : vos résultats"]
invitation_subject: ["{title}: your link", "{title} : votre lien"]
invitation:
  - |
    Hello {name},

    Here is your own link for {title}. It lets you read the task, hand in
    your files and see your points. Keep it to yourself.

    {link}{times}
  - |
    Bonjour {name},

    Voici votre lien personnel pour {title}. Il vous permet de lire le sujet,
    de rendre vos fichiers et de voir vos points. Ne le donnez à personne.

    {link}{times}
slip:
  - Open this link to read the task and hand in your files. Keep it to yourself.
  - Ouvrez ce lien pour lire le sujet et rendre vos fichiers. Ne le donnez à personne.
what_we_received: [What we received, Ce que nous avons reçu]
undated_files: [Undated files, Fichiers non datés]
attempt_on_time: ["{time}", "{time}"]
attempt_late: ["{time}: after the close, so not counted", "{time} : après la clôture, donc non compté"]
attempt_replaced: ["{time}: replaced by a later attempt", "{time} : remplacé par un envoi plus récent"]
attempt_early: ["{time}: before the opening, so not counted", "{time} : avant l'ouverture, donc non compté"]

# The submission site.
my_page: [My page, Ma page]
use_your_link:
  - To take part, open the private link that your coach gave you.
  - Pour participer, ouvrez le lien personnel que votre entraîneur vous a donné.
front_needs_script:
  - This page needs JavaScript. The leaderboard does not.
  - "Cette page a besoin de JavaScript, mais pas le classement."
hand_in: [Hand in, Rendre des fichiers]
drop_here: [Drop files of moves or an archive here, Déposez ici des fichiers de déplacements ou une archive]
send_all_together:
  - Only your last upload counts, so send all your files together.
  - "Seul votre dernier envoi compte : envoyez tous vos fichiers ensemble."
will_be_lost:
  - "A new upload throws away your files for these tests: {tests}."
  - "Un nouvel envoi annule vos fichiers pour ces tests : {tests}."
send_anyway: ["Send these files in their place?", "Envoyer ces fichiers à leur place ?"]
points_are_secret:
  - The best results are secret for now, and so are the points.
  - Les meilleurs résultats sont secrets pour le moment, et les points aussi.
choose_files: [Choose files, Choisir des fichiers]
sending: [Sending…, Envoi…]
not_sent:
  - The site could not be reached. Try again.
  - Le site est injoignable. Réessayez.
downloads: [The inputs, Les entrées]
handout: ["Everything, with a checker for home", "Tout, avec un vérificateur à utiliser chez soi"]
open_home_page: [Solve by hand or check files, Résoudre à la main ou vérifier des fichiers]
statement_heading: [The task, Le sujet]
file_limit: ["A file may have up to {limit}.", "Un fichier peut faire jusqu'à {limit}."]
time_left: ["Time left:", "Temps restant :"]
days: [d, j]
closes_at: ["The contest closes at {time}.", "Le concours se termine le {time}."]
board_frozen: ["The leaderboard is frozen as it stood at {time}.", "Le classement est figé depuis le {time}."]

# Refusals. Each key is also the API's error code, but program_not_kept is an unknown_name.
not_open: ["The contest opens at {time}.", "Le concours commence le {time}."]
closed: ["The contest closed at {time}.", "Le concours est terminé depuis le {time}."]
board_hidden: [The leaderboard is hidden., Le classement est masqué.]
wrong_token:
  - This link is not valid, or has been revoked. Ask your coach for a new one.
  - "Ce lien n'est pas valide, ou a été désactivé. Demandez-en un autre à votre entraîneur."
no_such_page: [There is no such page., "Cette page n'existe pas."]
wrong_method:
  - Use GET, or PUT /api/submissions/FILENAME to hand in a file.
  - Utilisez GET, ou PUT /api/submissions/FICHIER pour rendre un fichier.
not_a_form:
  - Expected a whole form, sent as multipart/form-data. Nothing was kept.
  - "Il faut un formulaire complet, envoyé en multipart/form-data. Rien n'a été gardé."
unknown_name:
  - "{name} was not kept. Name a file after its test, as in {example}, or send an archive."
  - "{name} n'a pas été gardé. Nommez le fichier d'après son test, comme {example}, ou envoyez une archive."
program_not_kept:
  - "{name} was not kept, as it is a program. Run it, and hand in the files that it writes, such as {example}."
  - "{name} n'a pas été gardé, car c'est un programme. Lancez-le, et rendez les fichiers qu'il écrit, comme {example}."
upload_too_large:
  - "An upload may have up to {limit}. Zip a larger file first: that makes it much smaller."
  - "Un envoi peut faire jusqu'à {limit}. Si un fichier est plus gros, compressez-le d'abord en zip."
over_quota:
  - "Your uploads together may take up to {limit}, once unpacked. Ask your coach for more."
  - "Vos envois peuvent occuper {limit} en tout, une fois décompressés. Demandez-en davantage à votre entraîneur."
too_many_uploads:
  - "You may send {limit} files a minute. Wait a little, and try again."
  - "Vous pouvez envoyer {limit} fichiers par minute. Patientez un peu, puis réessayez."
too_many_connections:
  - "The site is serving {limit} connections already. Try again in a moment."
  - "Le site est saturé ({limit} connexions). Réessayez dans un instant."
too_slow:
  - "A request may pause for {seconds} s, and must then keep up {rate} bytes a second. Nothing was kept."
  - "La connexion est trop lente : plus de {seconds} s d'arrêt, ou moins de {rate} octets par seconde. Rien n'a été gardé."
not_the_coach:
  - This is not the desk's link. It changes whenever leaf starts, and is printed in its terminal.
  - "Ce n'est pas le lien du pupitre. Il change à chaque démarrage de leaf, qui l'affiche dans son terminal."
desk_is_local:
  - The desk answers only on its own machine, and through no proxy. --desk-host changes that.
  - Le pupitre ne répond que sur sa propre machine, et sans proxy. L'option --desk-host le permet.
other_origin: [The desk takes no requests from other sites., "Le pupitre n'accepte aucune requête d'un autre site."]
changed_meanwhile:
  - Somebody has changed this meanwhile, in another tab or a terminal. Nothing was saved. Look at it again first.
  - "Cela a été modifié entre-temps, dans un autre onglet ou un terminal. Rien n'a été enregistré. Vérifiez d'abord."
judges_fault:
  - "Something failed on the judges' side. Tell your coach, and check whether your attempt is listed."
  - "Une erreur s'est produite du côté du jury. Prévenez votre entraîneur, et vérifiez que votre envoi apparaît sur votre page."
