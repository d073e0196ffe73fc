#include "pipeline/channel.hpp"

#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

namespace cocogen::pipeline {
namespace {

// Beyond this, the older half of an output is dropped: a looping tactic can print without end.
constexpr std::size_t kOutputLimit = std::size_t{64} << 20;

void close_end(int& end) {
  if (end >= 0) close(end);
  end = -1;
}

}  // namespace

Channel::Channel(Kind kind) {
  std::array<int, 2> ends{};
  const int failed = kind == Kind::Pipe
                         ? pipe2(ends.data(), O_CLOEXEC)
                         : socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data());
  if (failed != 0) throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
  reader_ = ends[0];
  writer_ = ends[1];
}

Channel::~Channel() {
  close_reader();
  close_writer();
}

void Channel::close_reader() {
  close_end(reader_);
}

void Channel::close_writer() {
  close_end(writer_);
}

void Channel::read_into(std::string& text) {
  std::array<char, 65536> buffer;
  const ssize_t count = read(reader_, buffer.data(), buffer.size());
  if (count > 0) {
    text.append(buffer.data(), static_cast<std::size_t>(count));
    if (text.size() > kOutputLimit) text.erase(0, kOutputLimit / 2);
  } else if (count == 0 || errno != EINTR) {
    close_reader();
  }
}

void Channel::write_from(std::string& text) {
  const ssize_t count = send(writer_, text.data(), text.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
  if (count >= 0) {
    text.erase(0, static_cast<std::size_t>(count));
  } else if (errno != EINTR && errno != EAGAIN) {
    text.clear();
    close_writer();
  }
}

}  // namespace cocogen::pipeline
