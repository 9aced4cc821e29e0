#pragma once

#include <memory>
#include <vector>

#include "recocido/proof/cuts/separator.hpp"
#include "recocido/proof/search/branching.hpp"
#include "recocido/proof/search/incumbent.hpp"
#include "recocido/proof/search/relaxation.hpp"
#include "recocido/proof/search/tree.hpp"
#include "recocido/proof/solver.hpp"

namespace recocido::proof {

/// The search behind Solver. At each node of the tree it solves the relaxation, prices all edges for a true bound, and
/// adds cuts, until the bound reaches the shortest tour known or stops rising. Then it branches.
class BranchAndCut {
public:
  BranchAndCut(std::shared_ptr<const Problem> problem, const Tour& start, SolverOptions options);

  /// Runs one slice.
  void advance();

private:
  friend class Solver;

  enum class Phase : std::uint8_t { Load, Pivot, Price, Cut, Branch };

  void load();
  void pivot();
  void price();
  void cut();
  void branch();

  void beginNode(Subproblem subproblem);
  void endNode();
  void beginCutting();
  void solveAgain(bool hasNewColumns);
  void roundSolution();
  void eliminateEdges();
  void record(Outcome outcome, const std::vector<int>& cuts = {}, Edge edge = {});

  [[nodiscard]] double gap() const;
  [[nodiscard]] double scale() const;
  [[nodiscard]] bool isTailingOff() const;
  [[nodiscard]] Outcome ending() const;

  std::shared_ptr<const Problem> problem_;
  SolverOptions options_;
  Incumbent incumbent_;
  CutPool pool_;
  Separator separator_;
  Pricing pricing_;
  Relaxation relaxation_;
  Branching branching_;
  Tree tree_;
  Record record_;
  SolverStatus status_ = SolverStatus::Searching;
  std::int64_t nodesBegun_ = 0;

  /// The root's last duals and their bound, once it has branched. They rule edges out of the whole tree.
  Duals rootDuals_;
  Fixed rootBound_ = 0;

  // The state of the current node.
  Phase phase_ = Phase::Load;
  Simplex::Status solved_ = Simplex::Status::Unfinished;
  double perturbation_ = 0;
  double cutoff_ = 0;
  int slicesOfPivots_ = 0;
  int retries_ = 0;           ///< How often the same program has been solved again for more digits.
  Fixed bound_ = 0;           ///< That of the latest duals.
  std::vector<double> gains_; ///< How much each round of cuts has raised the bound.
  Fixed boundBeforeCuts_ = 0; ///< The best bound when cuts were last sought.
  std::vector<EdgeValue> solution_;
};

} // namespace recocido::proof
