#include <csignal>

#include "cli/commands.hpp"
#include "cli/large_stack.hpp"
#include "pipeline/interruption.hpp"

int main(int argc, char** argv) {
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file sizes is then an error like a full disk.
  std::signal(SIGCHLD, SIG_DFL);  // If it stayed ignored, Rocq's exit code would be lost.
  cocogen::pipeline::handle_interruptions();
  int status = 0;
  cocogen::cli::on_large_stack([&] { status = cocogen::cli::run({argv, argv + argc}); });
  return status;
}
