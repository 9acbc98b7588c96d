#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace consec::cli {

/// A flag, an option with a value, or, if its name has no dashes, an argument that is told by its place.
struct Option {
  /// These throw std::invalid_argument for what they cannot take.
  using OnFlag = std::function<void()>;
  using OnValue = std::function<void(const std::string&)>;

  std::string name;
  std::string help;
  std::variant<bool*, OnFlag, OnValue> target;
  /// What stands for the value in the help: N, FILE.
  std::string value_name;
  /// Its heading in the help; empty for the first.
  std::string group;
  bool is_required = false;
  /// Names of options that were added before it.
  std::vector<std::string> needs;
  std::vector<std::string> excludes;
};

/// The options of a subcommand, in the order of its help. They write to their targets, which must outlive
/// them. Being plain data, they keep the parsing library, which is slow to compile, in one file.
class Options {
 public:
  Option& add(std::string name, std::string value_name, decltype(Option::target) target, std::string help);
  Option& flag(std::string name, bool& target, std::string help);
  Option& text(std::string name, std::string value_name, std::string& target, std::string help);
  /// The name of a file to write.
  Option& output(const std::string& name, std::string& path, std::string help);
  /// One of `words`; `choose` gets its index.
  Option& word(const std::string& name, const std::vector<std::string>& words,
               const std::function<void(std::size_t)>& choose, std::string help);
  /// The pair --NAME and --no-NAME.
  void choice(const std::string& name, std::optional<bool>& target, const std::string& help);

  /// A whole number. `target` is a Number, or an optional one.
  template <class Number, class Target>
  Option& number(const std::string& name, Target& target, std::string help, Number least = 0,
                 Number most = std::numeric_limits<Number>::max()) {
    const auto store = [&target](std::uint64_t value) { target = static_cast<Number>(value); };
    return number_between(name, least, most, store, std::move(help));
  }

  /// Puts the options that follow under a heading.
  void start_group(std::string heading) { group_ = std::move(heading); }

  /// The option of this name, which must be there.
  Option& operator[](const std::string& name);
  [[nodiscard]] const std::deque<Option>& all() const { return all_; }

 private:
  Option& number_between(const std::string& name, std::uint64_t least, std::uint64_t most,
                         const std::function<void(std::uint64_t)>& store, std::string help);

  std::deque<Option> all_;
  std::string group_;
};

/// "a", "a or b", "a, b or c", with `conjunction` for "or".
std::string listed(const std::vector<std::string>& words, const std::string& conjunction = "or");

}  // namespace consec::cli
