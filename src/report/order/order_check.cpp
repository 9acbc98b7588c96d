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
#include "report/text.hpp"
#include "seriation/part.hpp"
#include "verify/set_flaws.hpp"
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
  OrderCheck(const NamedFamily& family, const std::optional<Levels>& levels, const JsonValue& answer)
      : family_(family),
        levels_(levels),
        sets_(family.set_names, "set", "sets"),
        elements_(family.element_names, "element", "elements"),
        answer_(answer),
        claims_(answer) {
    if (levels) rows_.emplace(levels->cells.set_names, "set", "sets");
  }

  Findings run(std::optional<Topology> topology) {
    const bool ok = claims_.take_certificate("ok").boolean();
    const std::optional<JsonValue> dropped = claims_.take("dropped");
    if (dropped) dropped_ = sorted_sets(answer_, "dropped", "dropped_levels");
    if (const auto name = claims_.take("fewest")) {
      fewest_ = parse_fewest(name->string());
      require(fewest_.has_value(), "no cost is called " + excerpt(name->string()));
    }
    for (const char* key : {"cost", "lower_bound"})
      require(fewest_ || !answer_.find(key),
              "the answer has " + excerpt(key) + ", but no 'fewest' to say of what");
    require(!dropped || ok == dropped_.empty(),
            ok ? "the answer is yes, but drops sets" : "the answer is no, but drops no set");

    topology_ = topology.value_or(Topology::linear);
    if (ok) {
      for (const char* key : {"conflict", "first_misfit"}) claims_.forbid(key);
    } else if (fewest_ && !answer_.find("conflict")) {
      const std::optional<Conflict> conflict = check_consecutive_ones(family_.sets, topology_).conflict;
      if (!conflict) throw Flaw("the answer is no, but there is a perfect order");
      accept(verify(family_.sets, *conflict));
    } else if (!dropped || answer_.find("conflict")) {
      const Conflict conflict = conflict_of(claims_.take_certificate("conflict"));
      topology_ = topology.value_or(conflict.topology());
      require(conflict.topology() == topology_, "the conflict is not one for " + kind_of_order() + "s");
      accept(verify(family_.sets, conflict));
    }
    if (const auto misfit = claims_.take("first_misfit"))
      check_first_misfit(set_named(*misfit, level_key(answer_, "first_misfit_level")));
    if (fewest_ || ok || dropped) order_ = elements_.ids(claims_.take_certificate("order"));
    ok || dropped ? check_orders() : check_no_orders();
    if (answer_.find("pqr_tree") || answer_.find("conflict_groups")) check_pqr_tree();
    const Nouns nouns(family_, levels_.has_value());
    const std::string claim =
        (ok ? "a " : "no ") + kind_of_order() + " of the " + nouns.element + "s " + nouns.aim;
    return fewest_ ? check_cost(*fewest_, claim) : claims_.findings(claim);
  }

 private:
  [[nodiscard]] std::string kind_of_order() const {
    return topology_ == Topology::circular ? "circular order" : "linear order";
  }

  void accept(const Verdict& verdict) const {
    if (!verdict) throw Flaw(sets_.with_names(elements_.with_names(verdict.flaw)));
  }

  /// The member of `object` that says which level sets of the named rows are meant, if the sets are level
  /// sets.
  [[nodiscard]] std::optional<JsonValue> level_key(const JsonValue& object, const char* key) const {
    return levels_ ? std::optional(object.at(key)) : std::nullopt;
  }

  [[nodiscard]] std::size_t set_named(const JsonValue& name, const std::optional<JsonValue>& level) const {
    if (!levels_ || !rows_ || !level) return sets_.id(name.string());
    if (const auto set = levels_->find(rows_->id(name.string()), level->real())) return *set;
    throw Flaw(Nouns(family_).set + ' ' + excerpt(name.string()) + " has no value " +
               decimal_text(level->real()));
  }

  [[nodiscard]] std::vector<std::size_t> sorted_sets(const JsonValue& object, const char* key = "sets",
                                                     const char* key_of_levels = "levels") const {
    const std::vector<JsonValue> names = object.at(key).items();
    const std::optional<JsonValue> listed = level_key(object, key_of_levels);
    const std::vector<JsonValue> levels = listed ? listed->items() : std::vector<JsonValue>();
    require(!listed || levels.size() == names.size(),
            excerpt(key) + " and " + excerpt(key_of_levels) + " differ in length");
    std::vector<std::size_t> sets;
    sets.reserve(names.size());
    for (std::size_t i = 0; i < names.size(); ++i)
      sets.push_back(set_named(names[i], listed ? std::optional(levels[i]) : std::nullopt));
    std::sort(sets.begin(), sets.end());
    return sets;
  }

  [[nodiscard]] Conflict conflict_of(const JsonValue& value) const {
    const std::string& name = value.at("type").string();
    const std::optional<ConflictType> type = parse_conflict_type(name);
    if (!type) throw Flaw("no conflict has the type " + excerpt(name));
    return {*type, sorted_sets(value), elements_.ids(value.at("elements"))};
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
    accept(verify_order(family_.sets, order_, topology_, dropped_));
    const std::optional<JsonValue> tree = claims_.take("tree");
    const std::optional<JsonValue> count = claims_.take("count");
    // --keep promises that no dropped set can be put back; a search promises only its cost.
    if (tree || count || (!dropped_.empty() && !fewest_)) {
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
    if (!fewest_) claims_.forbid("order");
    claims_.forbid("tree");
    const std::optional<JsonValue> count = claims_.take("count");
    require(!count || count->string() == "0", "the answer is no, but its count is not 0");
    const std::optional<JsonValue> orders = claims_.take("orders");
    require(!orders || orders->items().empty(), "the answer is no, but lists orders");
  }

  Findings check_cost(Fewest fewest, const std::string& claim) {
    accept(detail::check_permutation(family_.sets, order_));
    BestOrder best;
    best.fewest = fewest;
    best.topology = topology_;
    best.order = order_;
    best.cost = claims_.take_certificate("cost").real();
    const std::optional<JsonValue> bound = answer_.find("lower_bound");
    if (bound) best.lower_bound = bound->real();
    detail::seriation::Ruler ruler(order_, {}, topology_);
    for (std::size_t set = 0; set < family_.sets.size(); ++set) {
      if (ruler.measure(family_.sets[set]).gaps > 0) best.dropped.push_back(set);
    }
    if (const auto sizes = claims_.take("part_sizes")) {
      for (const JsonValue& size : sizes->items())
        best.part_sizes.push_back(static_cast<std::size_t>(size.integer()));
    }
    accept(verify(family_.sets, best, family_.weights));
    Findings findings =
        claims_.findings(claim + ", and the order given costs " + decimal_text(best.cost) + " in " +
                         (fewest == Fewest::dropped ? "dropped sets" : std::string(to_string(fewest))));
    if (bound) findings.unchecked.emplace_back("lower_bound");
    return findings;
  }

  /// The text of a PQR-tree is canonical, so it can be compared.
  void check_pqr_tree() {
    PQRTree tree = pqr_tree(family_.sets, topology_);
    require(claims_.take_certificate("pqr_tree").string() == tree.to_string(name_of(family_.element_names)),
            "the PQR-tree is not that of the input");
    const std::vector<JsonValue> groups = claims_.take_certificate("conflict_groups").items();
    require(groups.size() == tree.groups.size(), "there is not one conflict group for each R-node");
    for (std::size_t i = 0; i < groups.size(); ++i) {
      tree.groups[i].sets = sorted_sets(groups[i]);
      tree.groups[i].conflict = conflict_of(groups[i].at("conflict"));
    }
    accept(verify(family_.sets, tree));
  }

  const NamedFamily& family_;
  const std::optional<Levels>& levels_;
  Glossary sets_;
  std::optional<Glossary> rows_;  // of the table that the level sets come from
  Glossary elements_;
  JsonValue answer_;
  Claims claims_;
  Topology topology_ = Topology::linear;
  std::optional<Fewest> fewest_;
  std::vector<Leaf> order_;
  std::vector<std::size_t> dropped_;
};

}  // namespace

Findings check_order_answer(const NamedFamily& family, std::optional<Topology> topology,
                            const JsonValue& answer, const std::optional<Levels>& levels) {
  return OrderCheck(family, levels, answer).run(topology);
}

}  // namespace consec::io
