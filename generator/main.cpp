#include <csignal>

#include "cli/commands.hpp"
#include "cli/large_stack.hpp"

int main(int argc, char** argv) {
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file sizes is then an error like a full disk.
  int status = 0;
  cocogen::cli::on_large_stack([&] { status = cocogen::cli::run({argv, argv + argc}); });
  return status;
}
