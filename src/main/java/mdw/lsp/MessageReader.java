package mdw.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Gives each malformed message the error that JSON-RPC has for it. LSP4J alone leaves some without
 * an answer, and calls the rest parse errors.
 */
final class MessageReader extends MessageJsonHandler {
  MessageReader(Map<String, JsonRpcMethod> methods) {
    super(methods);
  }

  @Override
  public Message parseMessage(Reader input) {
    JsonElement json;
    try {
      json = JsonParser.parseString(whole(input));
    } catch (JsonParseException e) {
      throw fault(request(null), ResponseErrorCode.ParseError, "the message is not JSON");
    }
    JsonObject fields = json instanceof JsonObject object ? object : new JsonObject();
    JsonElement id = fields.get("id");
    boolean isCall = fields.get("method") instanceof JsonPrimitive method && method.isString();
    if (!isCall && !fields.has("result") && !fields.has("error")) {
      throw fault(request(id), ResponseErrorCode.InvalidRequest, "the message names no method");
    }
    try {
      Message message = getGson().fromJson(fields, Message.class);
      message.setJsonHandler(this);
      return message;
    } catch (RuntimeException e) {
      throw fault(
          isCall && id != null ? request(id) : new NotificationMessage(),
          ResponseErrorCode.InvalidParams,
          "a part of the message has the wrong type");
    }
  }

  /** A parser would stop at a fault, and leave the rest to be taken for the next header. */
  private static String whole(Reader input) {
    StringWriter text = new StringWriter();
    try {
      input.transferTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** What an error is the answer to. */
  private static RequestMessage request(@Nullable JsonElement id) {
    RequestMessage request = new RequestMessage();
    if (id instanceof JsonPrimitive value && value.isNumber()) {
      request.setId(value.getAsInt());
    } else if (id instanceof JsonPrimitive value) {
      request.setId(value.getAsString());
    }
    return request;
  }

  private static MessageIssueException fault(Message message, ResponseErrorCode code, String text) {
    return new MessageIssueException(message, new MessageIssue(text, code.getValue()));
  }
}
