// Shares the processors and the memory among entrants. Each does one costly thing at a time, and a
// few do so at once, in the order of asking. So one entrant's slow files delay only that entrant.
#pragma once

#include <condition_variable>
#include <list>
#include <mutex>
#include <set>
#include <string>

namespace leaf {

class FairShare {
 public:
  explicit FairShare(std::size_t at_once) : at_once_(at_once) {}

  /// Waits for the turn, and holds it.
  class Turn {
   public:
    Turn(FairShare& share, std::string entrant);
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn();

   private:
    friend class FairShare;

    FairShare& share_;
    std::string entrant_;
    std::condition_variable wake_;
    bool has_come_ = false;
  };

  [[nodiscard]] bool is_held_by(const std::string& entrant);

 private:
  void admit();

  std::size_t at_once_;
  std::mutex mutex_;
  std::set<std::string> holders_;
  std::list<Turn*> waiting_;
};

}  // namespace leaf
