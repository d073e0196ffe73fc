#include "asking/session.hpp"

#include "gallina/printer.hpp"

namespace cocogen::asking {

Reply Session::run(const gallina::Sentence& sentence) {
  gallina::LibraryFiles used;
  return run_printed(gallina::print({sentence}, used));
}

}  // namespace cocogen::asking
