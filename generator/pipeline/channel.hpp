#pragma once

#include <string>

namespace cocogen::pipeline {

// A one-way connection to another process. Neither end is inherited unless it is passed on.
class Channel {
 public:
  // A socket lets us write to a process that has died without getting SIGPIPE.
  enum class Kind { Pipe, Socket };

  explicit Channel(Kind kind = Kind::Pipe);
  ~Channel();
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;

  // Each is negative once it is closed.
  [[nodiscard]] int reader() const { return reader_; }
  [[nodiscard]] int writer() const { return writer_; }
  void close_reader();
  void close_writer();

  // Appends what has arrived, and closes the reader at the end of the stream.
  void read_into(std::string& text);
  // Takes from the front of `text` what a socket accepts without waiting.
  void write_from(std::string& text);

 private:
  int reader_ = -1;
  int writer_ = -1;
};

}  // namespace cocogen::pipeline
