#include "reference_solver/sweep/closing.hpp"

#include <array>

namespace leaf::solver {

Closing::Closing(const PricedGraph& priced, const Frontier& frontier, const FrontierSets& sets,
                 const Context& context)
    : sets_(sets),
      context_(context),
      seat_words_(frontier.words()),
      own_seat_(frontier.seat_of(frontier.places().front())),
      places_(frontier.seat_count()) {
  for (const int place : frontier.places()) {
    places_[frontier.seat_of(place)] = place;
  }
  const Hypergraph& graph = priced.graph();
  std::vector<int> ends;
  for (const int edge : frontier.edges_at(places_[own_seat_])) {
    options_.push_back(
        {edge, priced.reduced_cost(edge),
         graph.cost(edge) * Prices::unit - graph.rank(edge) * priced.prices().merge()});
    owed_ -= std::min<Amount>(priced.reduced_cost(edge), 0);
    ends.clear();
    for (const int end : graph.ends(edge)) {
      if (const int place = frontier.place_of(end); place != places_[own_seat_]) {
        ends.push_back(frontier.seat_of(place));
      }
    }
    ends_.add(ends);
  }
  stack_.resize((options_.size() + 1) * (seat_words_ + sets.words()));
}

void Closing::expand(const Forests& forests, std::size_t index, Amount limit, Offers& offers) {
  partition_ = forests.partition(index);
  edge_list_ = forests.all()[index].edge_list;
  limit_ = limit;
  offers_ = &offers;
  most_work_ = ++work_ + context_.tuning.most_work_per_forest;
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

bool Closing::drops(Amount excess) {
  if (excess >= limit_) {
    least_dropped_ = std::min(least_dropped_, excess);
  }
  return excess >= limit_;
}

void Closing::choose_from(int option, const Joined& joined) {
  // A component that left the frontier could never be joined to the rest.
  if (joined.leader != own_seat_) {
    close(joined);
  }
  for (; option < std::ssize(options_) && !drops(joined.excess + options_[option].reduced_cost);
       ++option) {
    if (context_.reaches(Cap::work_per_forest, work_ > most_work_)) {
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
  for (const int end : ends_[option]) {
    ++work_;
    if (byte_of(before, end) != 0) {
      return;
    }
    const unsigned leader = byte_of(partition_, end);
    grown.leader = places_[leader] > places_[grown.leader] ? leader : grown.leader;
    std::array<Word, most_seats / seats_per_word> flags;
    for (int word = 0; word < seat_words_; ++word) {
      flags[word] = flags_where(partition_[word], leader);
      grown.words[word] = before[word] | flags[word];
    }
    for (int word = 0; word < sets_.words(); ++word) {
      const Word met = sets_.met(word, flags.data());
      grown.excess += sets_.price(word, met & (before[seat_words_ + word] | sets_.own(word)));
      grown.words[seat_words_ + word] = before[seat_words_ + word] | met;
    }
    before = grown.words;
  }
  if (!drops(grown.excess)) {
    grown.added = offers_->edges.extend(joined.added, options_[option].edge);
    choose_from(option + 1, grown);
  }
}

void Closing::close(const Joined& joined) {
  Amount excess = joined.excess + owed_;
  for (int word = 0; word < sets_.words(); ++word) {
    excess += sets_.price(word, sets_.own(word) & ~joined.words[seat_words_ + word]);
  }
  if (drops(excess)) {
    return;
  }
  ++work_;
  const Word leaders = in_every_byte(joined.leader);
  const Word vacating = in_byte_of(own_seat_, joined.leader ^ own_seat_);
  const auto own_word = static_cast<int>(own_seat_ / seats_per_word);
  offers_->added.push_back(joined.added);
  offers_->forests.add(excess, edge_list_, [&](int word) {
    const Word members = joined.words[word] * 0xFF;
    return ((partition_[word] & ~members) | (leaders & members)) ^
           (word == own_word ? vacating : 0);
  });
}

}  // namespace leaf::solver
