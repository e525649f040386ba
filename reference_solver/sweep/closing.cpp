#include "reference_solver/sweep/closing.hpp"

#include <utility>

namespace leaf::solver {

Closing::Closing(const PricedGraph& priced, const Frontier& frontier, const FrontierSets& sets,
                 const ExcessAhead& ahead, Amount ceiling, const Context& context)
    : sets_(sets),
      ahead_(ahead),
      ceiling_(ceiling),
      context_(context),
      seat_words_(frontier.words()),
      own_seat_(frontier.seat_of(frontier.places().front())),
      places_(frontier.seat_count()) {
  for (const int place : frontier.places()) {
    places_[frontier.seat_of(place)] = place;
  }
  const Hypergraph& graph = priced.graph();
  const std::size_t words = seat_words_ + sets.words();
  components_.resize(places_.size() * words);
  known_at_.resize(places_.size());
  std::vector<int> places;
  for (const int edge : frontier.edges_at(places_[own_seat_])) {
    options_.push_back(
        {edge, priced.reduced_cost(edge),
         graph.cost(edge) * Prices::unit - graph.rank(edge) * priced.prices().merge(),
         static_cast<int>(ends_.size()), graph.rank(edge)});
    owed_ -= std::min<Amount>(priced.reduced_cost(edge), 0);
    places.clear();
    for (const int end : graph.ends(edge)) {
      places.push_back(frontier.place_of(end));
    }
    // The nearer ones are the likelier to have a component, and so to rule the option out.
    std::ranges::sort(places);
    std::ranges::transform(places, places.begin(),
                           [&](int place) { return frontier.seat_of(place); });
    add_ends(std::span(places).subspan(1));
  }
  stack_.resize((options_.size() + 1) * words);
}

// An end pays least if each end is a component by itself.
void Closing::add_ends(std::span<const int> seats) {
  for (const int seat : seats) {
    ends_.push_back({static_cast<unsigned>(seat), 0});
  }
  const std::span<End> ends = std::span(ends_).last(seats.size());
  for (int word = 0; word < sets_.words(); ++word) {
    Word entered = sets_.own(word);
    for (std::size_t index = 0; index < ends.size(); ++index) {
      const Word met = sets_.of_seat(word, ends[index].seat);
      const Amount price = sets_.price(word, met & entered);
      std::ranges::for_each(ends.first(index), [&](End& end) { end.still_to_pay += price; });
      entered |= met;
    }
  }
}

inline const Word* Closing::component_of(unsigned leader) {
  Word* const words = &components_[leader * (seat_words_ + sets_.words())];
  if (std::exchange(known_at_[leader], first_work_) != first_work_) {
    for (int word = 0; word < seat_words_; ++word) {
      words[word] = flags_where(partition_[word], leader);
    }
    for (int word = 0; word < sets_.words(); ++word) {
      words[seat_words_ + word] = sets_.met(word, words);
    }
  }
  return words;
}

void Closing::expand(const Forests& forests, std::size_t index, Amount limit, Offers& offers) {
  partition_ = forests.partition(index);
  edge_list_ = forests.all()[index].edge_list;
  reach_ = forests.all()[index].reach;
  limit_ = limit;
  offers_ = &offers;
  first_work_ = ++work_;
  // Until the end, the excess lacks what is owed. So no negative reduced cost can lower it further.
  const Joined joined{stack_.data(), forests.all()[index].excess, byte_of(partition_, own_seat_),
                      -1};
  for (int word = 0; word < seat_words_; ++word) {
    joined.words[word] = flags_where(partition_[word], joined.leader);
  }
  for (int word = 0; word < sets_.words(); ++word) {
    joined.words[seat_words_ + word] = sets_.met(word, joined.words);
  }
  choose_from(0, joined);
}

void Closing::choose_from(int option, const Joined& joined) {
  // A component that left the frontier could never be joined to the rest.
  if (joined.leader != own_seat_) {
    close(joined);
  }
  for (; option < std::ssize(options_) && joined.excess + options_[option].reduced_cost < limit_;
       ++option) {
    if (context_.reaches(Cap::work_per_forest,
                         work_ - first_work_ > context_.tuning.most_work_per_forest)) {
      least_dropped_ = std::min(least_dropped_, joined.excess + options_[option].reduced_cost);
      return;
    }
    try_option(option, joined);
  }
}

void Closing::try_option(int option, const Joined& joined) {
  Joined grown{joined.words + seat_words_ + sets_.words(),
               joined.excess + options_[option].net_cost, joined.leader, joined.added};
  const Word* before = joined.words;
  for (const End& end :
       std::span(ends_).subspan(options_[option].first_end, options_[option].end_count)) {
    ++work_;
    if (byte_of(before, end.seat) != 0) {
      return;
    }
    const unsigned leader = byte_of(partition_, end.seat);
    const Word* const component = component_of(leader);
    for (int word = 0; word < sets_.words(); ++word) {
      grown.excess += sets_.price(
          word, component[seat_words_ + word] & (before[seat_words_ + word] | sets_.own(word)));
    }
    if (grown.excess + end.still_to_pay >= limit_) {
      return;
    }
    grown.leader = places_[leader] > places_[grown.leader] ? leader : grown.leader;
    for (int word = 0; word < seat_words_ + sets_.words(); ++word) {
      grown.words[word] = before[word] | component[word];
    }
    before = grown.words;
  }
  grown.added = offers_->edges.extend(joined.added, options_[option].edge);
  choose_from(option + 1, grown);
}

void Closing::close(const Joined& joined) {
  Amount excess = joined.excess + owed_;
  for (int word = 0; word < sets_.words(); ++word) {
    excess += sets_.price(word, sets_.own(word) & ~joined.words[seat_words_ + word]);
  }
  const int reach = std::max(reach_, places_[joined.leader]);
  if (excess >= std::min(limit_, ceiling_ - ahead_.of(reach))) {
    return;
  }
  ++work_;
  const Word leaders = in_every_byte(joined.leader);
  const Word vacating = in_byte_of(own_seat_, joined.leader ^ own_seat_);
  const auto own_word = static_cast<int>(own_seat_ / seats_per_word);
  offers_->added.push_back(joined.added);
  offers_->forests.add(excess, edge_list_, reach, [&](int word) {
    const Word members = joined.words[word] * 0xFF;
    return ((partition_[word] & ~members) | (leaders & members)) ^
           (word == own_word ? vacating : 0);
  });
}

}  // namespace leaf::solver
