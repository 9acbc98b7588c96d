// Some claims come without a certificate: a count without its tree, the first misfit. For those the solver is
// asked for one, and the verifiers check that too, so nothing rests on the solver being right.
#include <algorithm>
#include <utility>

#include "consec/ones.hpp"
#include "consec/pqr.hpp"
#include "report/claims.hpp"
#include "report/name_of.hpp"
#include "report/order/conflict_text.hpp"
#include "report/order/order_report.hpp"
#include "verify/stated.hpp"

namespace consec::io {
namespace {

/// `dropped` is ascending.
SetFamily sets_without(const SetFamily& sets, const std::vector<std::size_t>& dropped) {
  SetFamily kept(sets.element_count());
  for (std::size_t set = 0; set < sets.size(); ++set) {
    if (!std::binary_search(dropped.begin(), dropped.end(), set)) kept.add(sets[set]);
  }
  return kept;
}

class OrderCheck {
 public:
  OrderCheck(const NamedFamily& family, const JsonValue& answer)
      : family_(family),
        sets_(family.set_names, "set", "sets"),
        elements_(family.element_names, "element", "elements"),
        answer_(answer),
        claims_(answer) {}

  Findings run(std::optional<Topology> topology) {
    const bool ok = claims_.take_certificate("ok").boolean();
    const std::optional<JsonValue> dropped = claims_.take("dropped");
    if (dropped) dropped_ = sorted_sets(*dropped);
    require(!dropped || ok == dropped_.empty(),
            ok ? "the answer is yes, but drops sets" : "the answer is no, but drops no set");

    topology_ = topology.value_or(Topology::linear);
    if (ok) {
      for (const char* key : {"conflict", "first_misfit"}) claims_.forbid(key);
    } else if (!dropped || answer_.find("conflict")) {
      const Conflict conflict = conflict_of(claims_.take_certificate("conflict"));
      topology_ = topology.value_or(conflict.topology());
      require(conflict.topology() == topology_, "the conflict is not one for " + kind_of_order() + "s");
      accept(verify(family_.sets, conflict));
    }
    if (const auto misfit = claims_.take("first_misfit")) check_first_misfit(sets_.id(misfit->string()));
    ok || dropped ? check_orders() : check_no_orders();
    if (answer_.find("pqr_tree") || answer_.find("conflict_groups")) check_pqr_tree();
    const Nouns nouns(family_);
    return claims_.findings((ok ? "a " : "no ") + kind_of_order() + " of the " + nouns.element +
                            "s keeps every " + nouns.set + " together");
  }

 private:
  [[nodiscard]] std::string kind_of_order() const {
    return topology_ == Topology::circular ? "circular order" : "linear order";
  }

  void accept(const Verdict& verdict) const {
    if (!verdict) throw Flaw(sets_.with_names(elements_.with_names(verdict.flaw)));
  }

  [[nodiscard]] std::vector<std::size_t> sorted_sets(const JsonValue& names) const {
    std::vector<std::uint32_t> ids = sets_.ids(names);
    std::sort(ids.begin(), ids.end());
    return {ids.begin(), ids.end()};
  }

  [[nodiscard]] Conflict conflict_of(const JsonValue& value) const {
    const std::string& name = value.at("type").string();
    const std::optional<ConflictType> type = parse_conflict_type(name);
    if (!type) throw Flaw("no conflict has the type " + excerpt(name));
    return {*type, sorted_sets(value.at("sets")), elements_.ids(value.at("elements"))};
  }

  void check_first_misfit(std::size_t misfit) const {
    const Shape before = check_consecutive_ones(family_.sets, topology_).shape;
    accept(detail::verify_first_misfit(family_.sets, misfit, before));
  }

  [[nodiscard]] Shape shape_of(const std::optional<JsonValue>& tree) const {
    if (!tree) return check_consecutive_ones(sets_without(family_.sets, dropped_), topology_).shape;
    const std::size_t known = family_.element_names.size();
    std::vector<std::string> names;
    names.reserve(known);
    for (std::size_t i = 0; i < known; ++i) names.push_back(family_.element_names[i]);
    try {
      Shape shape = Shape::parse(tree->string(), topology_, names);
      if (names.size() > known) throw Flaw("the input has no element named " + excerpt(names[known]));
      return shape;
    } catch (const Shape::ParseError& error) {
      throw Flaw(std::string("the tree is broken: ") + error.what());
    }
  }

  void check_orders() {
    accept(verify_order(family_.sets, elements_.ids(claims_.take_certificate("order")), topology_, dropped_));
    const std::optional<JsonValue> tree = claims_.take("tree");
    const std::optional<JsonValue> count = claims_.take("count");
    if (tree || count || !dropped_.empty()) {
      const KeepAnswer kept{shape_of(tree), dropped_};
      accept(verify(family_.sets, kept));
      if (count) accept(detail::verify_count(kept.shape, count->string()));
    }
    const std::optional<JsonValue> orders = claims_.take("orders");
    if (!orders) return;
    std::vector<std::vector<Leaf>> listed;
    for (const JsonValue& item : orders->items()) {
      listed.push_back(elements_.ids(item));
      accept(verify_order(family_.sets, listed.back(), topology_, dropped_));
    }
    const bool is_sample = answer_.find("seed").has_value();
    if (!is_sample) accept(detail::verify_distinct(std::move(listed), topology_));
  }

  void check_no_orders() {
    for (const char* key : {"order", "tree"}) claims_.forbid(key);
    const std::optional<JsonValue> count = claims_.take("count");
    require(!count || count->string() == "0", "the answer is no, but its count is not 0");
    const std::optional<JsonValue> orders = claims_.take("orders");
    require(!orders || orders->items().empty(), "the answer is no, but lists orders");
  }

  /// The text of a PQR-tree is canonical, so it can be compared.
  void check_pqr_tree() {
    PQRTree tree = pqr_tree(family_.sets, topology_);
    require(claims_.take_certificate("pqr_tree").string() == tree.to_string(name_of(family_.element_names)),
            "the PQR-tree is not that of the input");
    const std::vector<JsonValue> groups = claims_.take_certificate("conflict_groups").items();
    require(groups.size() == tree.groups.size(), "there is not one conflict group for each R-node");
    for (std::size_t i = 0; i < groups.size(); ++i) {
      tree.groups[i].sets = sorted_sets(groups[i].at("sets"));
      tree.groups[i].conflict = conflict_of(groups[i].at("conflict"));
    }
    accept(verify(family_.sets, tree));
  }

  const NamedFamily& family_;
  Glossary sets_;
  Glossary elements_;
  JsonValue answer_;
  Claims claims_;
  Topology topology_ = Topology::linear;
  std::vector<std::size_t> dropped_;
};

}  // namespace

Findings check_order_answer(const NamedFamily& family, std::optional<Topology> topology,
                            const JsonValue& answer) {
  return OrderCheck(family, answer).run(topology);
}

}  // namespace consec::io
