#include "options.hpp"

#include <algorithm>
#include <cassert>
#include <charconv>
#include <stdexcept>
#include <utility>

#include "read/error.hpp"

namespace consec::cli {

Option& Options::add(std::string name, std::string value_name, decltype(Option::target) target,
                     std::string help) {
  all_.push_back(
      {std::move(name), std::move(help), std::move(target), std::move(value_name), group_, false, {}, {}});
  return all_.back();
}

Option& Options::flag(std::string name, bool& target, std::string help) {
  return add(std::move(name), "", &target, std::move(help));
}

Option& Options::text(std::string name, std::string value_name, std::string& target, std::string help) {
  const auto store = [&target](const std::string& value) { target = value; };
  return add(std::move(name), std::move(value_name), store, std::move(help));
}

Option& Options::output(const std::string& name, std::string& path, std::string help) {
  const auto check = [name, &path](const std::string& value) {
    if (value.empty() || value.starts_with("--")) {
      throw std::invalid_argument(name + " takes a file name, not " + io::excerpt(value));
    }
    path = value;
  };
  return add(name, "FILE", check, std::move(help));
}

Option& Options::word(const std::string& name, const std::vector<std::string>& words,
                      const std::function<void(std::size_t)>& choose, std::string help) {
  const auto check = [=](const std::string& value) {
    const auto found = std::find(words.begin(), words.end(), value);
    if (found == words.end()) {
      throw std::invalid_argument(name + " is " + listed(words) + ", not " + io::excerpt(value));
    }
    choose(found - words.begin());
  };
  std::string value_name;
  for (const std::string& each : words) value_name += (value_name.empty() ? "" : "|") + each;
  return add(name, value_name, check, std::move(help));
}

void Options::choice(const std::string& name, std::optional<bool>& target, const std::string& help) {
  for (const bool value : {true, false}) {
    const auto choose = [name, value, &target] {
      if (target) throw std::invalid_argument("give only one of --" + name + " and --no-" + name);
      target = value;
    };
    add((value ? "--" : "--no-") + name, "", choose, value ? help : "... or does not");
  }
}

// CLI11's own conversion takes "-1" for a huge number and "010" for eight.
Option& Options::number_between(const std::string& name, std::uint64_t least, std::uint64_t most,
                                const std::function<void(std::uint64_t)>& store, std::string help) {
  const auto convert = [=](const std::string& digits) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error != std::errc{} || end != digits.data() + digits.size() || value < least || value > most) {
      throw std::invalid_argument(name + " takes a whole number from " + std::to_string(least) + " to " +
                                  std::to_string(most) + ", not " + io::excerpt(digits));
    }
    store(value);
  };
  return add(name, "N", convert, std::move(help));
}

Option& Options::operator[](const std::string& name) {
  const auto found =
      std::find_if(all_.begin(), all_.end(), [&](const Option& each) { return each.name == name; });
  assert(found != all_.end());
  return *found;
}

std::string listed(const std::vector<std::string>& words, const std::string& conjunction) {
  std::string list;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) list += i + 1 == words.size() ? " " + conjunction + " " : ", ";
    list += words[i];
  }
  return list;
}

}  // namespace consec::cli
