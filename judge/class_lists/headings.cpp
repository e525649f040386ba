#include "judge/class_lists/headings.hpp"

#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr std::string_view pupil_words =
    "eleve eleves etudiant etudiants etudiante student students pupil pupils participant "
    "participants";

// Earlier releases did not know these, so a "Candidate ID" is a Heading::other_id.
constexpr std::string_view later_pupil_words = "learner apprenant candidate candidat child enfant";

constexpr std::string_view filler_words =
    "votre ton your what is quel est naissance usuel de d du l la the s of entrant personal "
    "personnel school pro 1 2";

constexpr std::string_view adult_words =
    "carer mother father mum mom dad family famille professor manager "
    "urgence resp representant rl rl1 rl2 "
    "mere pere maman papa tuteur tutrice tutor instructor coach mentor supervisor "
    "advisor counselor enseignant enseignante prof professeur professeure encadrant accompagnateur";

constexpr std::string_view group_words =
    "school team class group course section club file assignment ecole college lycee "
    "etablissement equipe classe groupe cours fichier devoir";

bool has_word(const std::vector<std::string>& words, std::string_view among) {
  return std::ranges::any_of(words,
                             [&](const std::string& word) { return is_one_of(word, among); });
}

// Exports also run words together, as in "ParentEmail".
bool is_of_adult(const std::vector<std::string>& words) {
  return has_word(words, adult_words) || std::ranges::any_of(words, [](const std::string& word) {
           return std::ranges::any_of(split("parent guardian teacher emergency responsable", " "),
                                      [&](std::string_view stem) { return contains(word, stem); });
         });
}

// `core` is the heading's words run together, less those that add nothing.
Heading name_heading(const std::string& core, const std::string& whole) {
  if (is_one_of(core, "firstname firstnames givenname givennames forename first prenom prenoms")) {
    return Heading::given_name;
  }
  if (is_one_of(core, "lastname surname familyname last nomfamille nomusage")) {
    return Heading::family_name;
  }
  const bool is_name =
      is_one_of(core,
                "name names fullname displayname nom noms nomcomplet nomprenom prenomnom "
                "nometprenom prenometnom firstandlastname firstnamelastname lastnamefirstname "
                "namefirstlast namelastfirst namefirstandlast studentname") ||
      is_one_of(whole, pupil_words) || is_one_of(whole, later_pupil_words);
  return is_name ? Heading::name : Heading::unknown;
}

Heading id_heading(const std::string& core, const std::string& whole,
                   const std::vector<std::string>& words) {
  const bool is_later = has_word(words, later_pupil_words);
  if (is_one_of(core, "id ids identifiant login username userid nomutilisateur") ||
      is_one_of(whole, "entrant entrants")) {
    return is_later ? Heading::other_id : Heading::id;
  }
  const bool is_other =
      is_one_of(core,
                "orgdefinedid sisid sisuserid sisloginid loginid idnumber numeroidentification "
                "idutilisateursis identifiantsis idconnexionsis identifiantconnexionsis "
                "codeorganisation matricule ine upn userprincipalname studentid studentnumber") ||
      ((is_later || has_word(words, pupil_words)) && is_one_of(core, "number no numero n code"));
  return is_other ? Heading::other_id : Heading::unknown;
}

}  // namespace

bool mentions_mail(std::string_view heading) {
  return has_word(plain_words(heading), "email emails mail mails mel courriel courriels");
}

Heading meaning_of_heading(std::string_view heading) {
  const std::vector<std::string> words = plain_words(heading);
  std::string core;
  std::string whole;
  for (const std::string& word : words) {
    const bool adds_nothing = is_one_of(word, filler_words) || is_one_of(word, pupil_words) ||
                              is_one_of(word, later_pupil_words);
    core += adds_nothing ? "" : word;
    whole += word;
  }
  if (is_one_of(core,
                "email emails mail mails mel courriel courriels emailaddress emailaddresses "
                "mailaddress adresseemail adressemail adressemel adressecourriel "
                "adresseelectronique adressemessagerie courrierelectronique")) {
    return Heading::address;
  }
  if (is_one_of(whole, "listedeseleves listedesetudiants listedeclasse classlist studentlist")) {
    return Heading::name;
  }
  // A "School e-mail" and a "School ID" are the pupil's, but a "School name" is not.
  const bool is_of_group = has_word(words, group_words);
  if (const Heading name = name_heading(core, whole); name != Heading::unknown && !is_of_group) {
    return name;
  }
  if (const Heading id = id_heading(core, whole, words); id != Heading::unknown) {
    return id;
  }
  if (has_word(words, "name nom prenom prenoms surname forename") && !is_of_group) {
    // "Family" is a name's word here, and no adult's.
    std::vector<std::string> others = words;
    std::erase_if(others,
                  [](const std::string& word) { return is_one_of(word, "family famille"); });
    return is_of_adult(others) ? Heading::adult : Heading::perhaps_name;
  }
  if (is_of_adult(words)) {
    return Heading::adult;
  }
  if (mentions_mail(heading)) {
    return Heading::perhaps_address;
  }
  return is_of_group ? Heading::group : Heading::unknown;
}

}  // namespace leaf
