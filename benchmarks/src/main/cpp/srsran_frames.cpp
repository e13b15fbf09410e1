// Gives frames of the all-zero word to the LDPC decoder of srsRAN Project, for scripts/bench --srsran.
// Arguments: base graph, Z, filler bits, iterations, 1 to stop early, LLRs in a frame, a file of 8-bit LLRs, seconds.
// It prints the frames in the file, those that failed, and the seconds of its fastest round over them.
#include "crc_calculator_clmul_impl.h"
#ifdef __AVX512BW__
#include "ldpc/ldpc_decoder_avx512.h"
using Decoder = srsran::ldpc_decoder_avx512;
#else
#include "ldpc/ldpc_decoder_avx2.h"
using Decoder = srsran::ldpc_decoder_avx2;
#endif
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <iterator>
#include <memory>
#include <string>
#include <vector>

int main(int count, char** arguments) {
  using namespace srsran;
  if (count != 9) {
    std::fprintf(stderr, "scripts/bench calls this program, with eight arguments\n");
    return 2;
  }
  bool isFirstGraph = std::stoi(arguments[1]) == 1;
  unsigned lifting = std::stoi(arguments[2]);
  ldpc_decoder::configuration settings;
  settings.base_graph = isFirstGraph ? ldpc_base_graph_type::BG1 : ldpc_base_graph_type::BG2;
  settings.lifting_size = static_cast<ldpc::lifting_size_t>(lifting);
  settings.nof_filler_bits = std::stoi(arguments[3]);
  settings.nof_crc_bits = 24;
  settings.max_iterations = std::stoi(arguments[4]);
  crc_calculator_clmul_impl crc(crc_generator_poly::CRC24B);
  crc_calculator* stop = std::stoi(arguments[5]) == 1 ? &crc : nullptr;
  size_t length = std::stoul(arguments[6]);

  std::ifstream file(arguments[7], std::ios::binary);
  std::vector<log_likelihood_ratio> llrs;
  std::transform(std::istreambuf_iterator<char>(file), {}, std::back_inserter(llrs),
                 [](char value) { return log_likelihood_ratio(static_cast<int8_t>(value)); });
  size_t frames = llrs.size() / length;

  auto decoder = std::make_unique<Decoder>(false);
  dynamic_bit_buffer message((isFirstGraph ? 22 : 10) * lifting);
  auto decode = [&](size_t frame) {
    decoder->decode(message, span<const log_likelihood_ratio>(&llrs[frame * length], length), stop, settings);
  };
  size_t failed = 0;
  for (size_t frame = 0; frame < frames; frame++) {
    decode(frame);
    auto bytes = message.get_buffer();
    failed += std::any_of(bytes.begin(), bytes.end(), [](uint8_t bits) { return bits != 0; });
  }
  double fastest = 1e9;
  for (double left = std::stod(arguments[8]); left > 0;) {
    auto start = std::chrono::steady_clock::now();
    for (size_t frame = 0; frame < frames; frame++) {
      decode(frame);
    }
    double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    fastest = std::min(fastest, seconds);
    left -= seconds;
  }
  std::printf("%zu %zu %.6f\n", frames, failed, fastest);
}
