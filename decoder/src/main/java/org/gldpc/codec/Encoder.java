package org.gldpc.codec;

import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.internal.SentBits;
import org.gldpc.code.internal.SystematicForm;

/**
 * A systematic encoder for any lifted code, dependent rows included. Bits are bytes of 0 or 1. Safe for many threads.
 *
 * <pre>{@code
 * Code code = Catalog.get("nr:264,66");
 * byte[] sent = new Encoder(code).encode(new byte[code.k()]);
 * }</pre>
 */
public final class Encoder {
    private final int bits;
    private final SystematicForm form;
    private final int[] information;
    private final int[] sent;

    /** Prepares the encoder, or throws {@link InvalidInputException} if the code is not lifted or carries no information. */
    public Encoder(Code code) {
        bits = code.bits();
        form = SystematicForm.of(code);
        information = form.informationPositions();
        sent = SentBits.positions(code);
    }

    /** Where the K information bits stand in the whole word, ascending. */
    public int[] informationPositions() {
        return information.clone();
    }

    /** The N bits that are sent for K information bits. */
    public byte[] encode(byte[] message) {
        byte[] word = codeword(message);
        byte[] out = new byte[sent.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = word[sent[i]];
        }
        return out;
    }

    /** The whole word, with its punctured, trimmed and filler bits. */
    public byte[] codeword(byte[] message) {
        if (message.length != information.length) {
            throw new InvalidInputException(
                    "there are %d bits, and the code takes K = %d", message.length, information.length);
        }
        byte[] word = new byte[bits];
        for (int i = 0; i < message.length; i++) {
            if ((message[i] & ~1) != 0) {
                throw new InvalidInputException("bit %d is %d; bits are 0 or 1", i, message[i]);
            }
            word[information[i]] = message[i];
        }
        form.fillParity(word);
        return word;
    }
}
