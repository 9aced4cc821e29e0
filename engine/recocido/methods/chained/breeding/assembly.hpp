#pragma once

#include <span>
#include <vector>

#include "recocido/graph/graph.hpp"
#include "recocido/methods/chained/links.hpp"

namespace recocido {

/// A tour whose edges may be cut and joined at will, even into several rings. It stays in its array, in segments
/// between the cuts, so that counting the rings costs nothing like n.
class Assembly {
public:
  struct Change {
    Edge edge;
    bool joins = false;
  };

  /// The instance must outlive it.
  Assembly(const Instance& instance, Tour tour);

  [[nodiscard]] const std::vector<Links>& links() const { return links_; }

  /// Since the last `keep` or `undo`.
  [[nodiscard]] const std::vector<Change>& changes() const { return changes_; }
  [[nodiscard]] Length gain() const { return gain_; }

  /// Takes a cycle of AlternatingCycles: cuts its even edges and joins its odd ones.
  void exchange(std::span<const City> cycle);

  /// Joins the rings into one, the smallest first, each by the cheapest exchange of two edges that adds an arc of
  /// `graph`. It gives up rather than lose all the gain. In a ring of more than `largest` cities it tries only the
  /// `likely` ones.
  bool reconnect(const Graph& graph, City largest, const std::vector<char>& likely);

  /// Requires one ring.
  void keep();
  void undo();

  /// Requires no changes in hand.
  [[nodiscard]] const Tour& tour();

private:
  /// Replaces a-b and c-d by a-c and b-d.
  struct Patch {
    Length cost = 0;
    std::array<City, 4> bacd{noLink};
  };

  [[nodiscard]] City size() const { return static_cast<City>(tour_.size()); }
  [[nodiscard]] int segmentCount() const { return static_cast<int>(starts_.size()) - 1; }
  [[nodiscard]] int segmentOf(City city) const;
  template <typename Visit> void walkRing(int first, Visit visit) const;
  void cut(City a, City b);
  void join(City a, City b);
  void findRings();
  void improve(Patch& patch, City a, int segment, const Graph& graph) const;
  void settle();

  const Instance* instance_;
  Tour tour_;
  std::vector<City> positions_;
  std::vector<Links> links_;
  std::vector<City> starts_; ///< Of the segments, and then n.
  std::vector<City> keptStarts_;
  std::vector<int> rings_; ///< By segment.
  std::vector<City> ringSizes_;
  std::vector<Change> changes_;
  Length gain_ = 0;
};

} // namespace recocido
