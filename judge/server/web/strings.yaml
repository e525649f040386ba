# The submission site's texts, in English and in French.
my_page: [My page, Ma page]
use_your_link:
  - To take part, open the private link that your coach gave you.
  - Pour participer, ouvrez le lien personnel que votre entraîneur vous a donné.
front_needs_script:
  - This page needs JavaScript. The leaderboard does not.
  - "Cette page a besoin de JavaScript, mais pas le classement."
hand_in: [Hand in, Rendre des fichiers]
drop_here: [Drop files of moves or an archive here, Déposez ici des fichiers de déplacements ou une archive]
choose_files: [Choose files, Choisir des fichiers]
sending: [Sending…, Envoi…]
not_sent:
  - The site could not be reached. Try again.
  - Le site est injoignable. Réessayez.
downloads: [The inputs, Les entrées]
handout: ["Everything, with a checker for home", "Tout, avec un vérificateur à utiliser chez soi"]
statement_heading: [The task, Le sujet]
closes_at: ["The contest closes at {time}.", "Le concours ferme le {time}."]
board_frozen: ["The leaderboard is frozen as it stood at {time}.", "Le classement est figé depuis le {time}."]

# Refusals. Each key is also the API's error code.
not_open: ["The contest opens at {time}.", "Le concours ouvre le {time}."]
closed: ["The contest closed at {time}.", "Le concours est fermé depuis le {time}."]
board_hidden: [The leaderboard is hidden., Le classement est masqué.]
wrong_token:
  - This link is not valid, or has been revoked. Ask your coach for a new one.
  - "Ce lien n'est pas valide, ou a été révoqué. Demandez-en un autre à votre entraîneur."
no_such_page: [There is no such page., "Cette page n'existe pas."]
wrong_method:
  - Use GET, or PUT /api/submissions/FILENAME to hand in a file.
  - Utilisez GET, ou PUT /api/submissions/FICHIER pour rendre un fichier.
unknown_name:
  - "{name} was not kept. Name a file after its test, as in {example}, or send an archive."
  - "{name} n'a pas été gardé. Nommez le fichier d'après son test, comme {example}, ou envoyez une archive."
upload_too_large:
  - "An upload may have up to {limit}. A zip archive makes files of moves much smaller."
  - "Un envoi peut faire jusqu'à {limit}. Une archive zip réduit beaucoup les fichiers de déplacements."
over_quota:
  - "Your uploads together may take up to {limit}. Ask your coach for more."
  - "Vos envois peuvent occuper {limit} en tout. Demandez-en davantage à votre entraîneur."
too_many_uploads:
  - "You may send {limit} files a minute. Wait a little, and try again."
  - "Vous pouvez envoyer {limit} fichiers par minute. Patientez un peu, puis réessayez."
too_many_connections:
  - "The site is serving {limit} connections already. Try again in a moment."
  - "Le site sert déjà {limit} connexions. Réessayez dans un instant."
too_slow:
  - "A request may pause for {seconds} s, and must then keep up {rate} bytes a second. Nothing was kept."
  - "Une requête peut s'arrêter {seconds} s, puis doit tenir {rate} octets par seconde. Rien n'a été gardé."
judges_fault:
  - "Something failed on the judges' side. Tell your coach, and check whether your attempt is listed."
  - "Une erreur s'est produite du côté du jury. Prévenez votre entraîneur, et vérifiez si votre envoi est listé."
