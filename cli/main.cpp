#include <csignal>
#include <cstdio>
#include <stdexcept>

#include "cli/arguments.hpp"
#include "cli/compare.hpp"
#include "cli/diff.hpp"
#include "cli/files.hpp"
#include "cli/memory.hpp"
#include "cli/run.hpp"
#include "lamina/engine.hpp"

namespace {

using namespace lamina::cli;

enum ExitStatus { success = 0, failure = 1, wrong_usage = 2 };

/// Clients choose their workarounds by the version of Graphviz, so this names the one whose output
/// ours follows.
std::string version_as_dot() {
  return "dot - graphviz version 2.43.0 (lamina " + std::string(lamina::version()) + ")\n";
}

/// Under --exit-code the statuses are those of diff, to which 1 is no failure.
ExitStatus status_of(Outcome outcome, const Arguments& arguments) {
  if (arguments.diff && arguments.diff->exit_code)
    return outcome.failed ? wrong_usage : outcome.differs ? failure : success;
  return outcome.failed ? failure : success;
}

ExitStatus act(const Arguments& arguments, Manner manner) {
  const std::string version =
      manner == Manner::dot ? version_as_dot() : "lamina " + std::string(lamina::version()) + '\n';
  const std::string standard_output(standard_stream);
  switch (arguments.action) {
    case Arguments::Action::draw: return status_of(draw_inputs(arguments), arguments);
    case Arguments::Action::help: write_file(standard_output, help_text()); break;
    case Arguments::Action::version: write_file(standard_output, version); break;
    case Arguments::Action::short_version: std::fputs(version.c_str(), stderr); break;  // As dot.
    case Arguments::Action::nothing: break;
  }
  return success;
}

}  // namespace

int main(int argc, char** argv) {
  // A closed pipe, or a file past its size limit, is then an error like any other.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  tune_memory();
  const Manner manner = manner_of(argv[0]);
  try {
    if (manner == Manner::lamina && argc > 1 && argv[1] == std::string_view("compare")) {
      return act(parse_comparison({argv + 2, argv + argc}), manner);
    }
    if (manner == Manner::lamina && argc > 1 && argv[1] == std::string_view("diff")) {
      return act(parse_diff({argv + 2, argv + argc}), manner);
    }
    return act(parse_arguments({argv + 1, argv + argc}, manner), manner);
  } catch (const std::invalid_argument& error) {
    const char* hint = manner == Manner::dot ? "" : "\nTry 'lamina --help'.";
    report("lamina", "error", error.what() + std::string(hint));
    return wrong_usage;
  } catch (const std::exception& error) {
    report("lamina", "error", error.what());
    return failure;
  }
}
