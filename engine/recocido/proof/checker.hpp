#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "recocido/proof/certificate.hpp"
#include "recocido/proof/problem.hpp"

namespace recocido::proof {

/// Decides whether a certificate proves that a tour is optimal, by the rules in certificate.hpp. It trusts the Problem
/// and nothing else, computes in integers, and shares no code with the solver. Any tour and any certificate may be
/// given.
class Checker {
public:
  /// `tour` lists the problem's nodes. If it is empty, the certificate must prove that there is no tour.
  Checker(std::shared_ptr<const Problem> problem, const Tour& tour, Certificate certificate);

  /// Checks this many more steps of the tree.
  void advance(int steps);

  [[nodiscard]] bool done() const { return holds_ || !fault_.empty(); }

  /// False until the whole certificate has been checked.
  [[nodiscard]] bool holds() const { return holds_; }

  /// Why the proof does not hold, in English. It is empty until a fault is found.
  [[nodiscard]] const std::string& fault() const { return fault_; }

  [[nodiscard]] const Certificate& certificate() const { return certificate_; }

private:
  /// What the tours of the present subtree do with a pair of nodes. Only tours shorter than the claim count.
  enum class Use : std::uint8_t { Free, Unused, Used };

  /// The second subtree of a branch, which waits while the first is checked.
  struct Waiting {
    std::size_t pair;
    std::size_t fixedBefore;
    bool isEmpty;
  };

  void checkClaim(const Tour& tour) const;
  void checkStep(const Step& step);
  void branch(Edge edge);
  void narrow(const Duals& duals);
  void endSubtree();
  void fix(std::size_t pair, Use use);
  [[nodiscard]] Fixed boundFrom(const Duals& duals) const;
  [[nodiscard]] bool reachesClaim(Fixed bound) const;
  template <typename Visit> void forEachReducedCost(const Duals& duals, Visit visit) const;

  std::shared_ptr<const Problem> problem_;
  Certificate certificate_;
  std::vector<Use> uses_;            ///< One for each pair.
  std::vector<std::uint32_t> fixed_; ///< The pairs that the steps above this one have fixed, in order.
  std::vector<Waiting> waiting_;
  bool isEmpty_ = false; ///< The present subtree is known to have no tour shorter than the claim.
  std::size_t stepsChecked_ = 0;
  bool holds_ = false;
  std::string fault_;
};

} // namespace recocido::proof
