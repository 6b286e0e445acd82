-- Creates work packages, each with a subject of its own, and reads each of them once.
-- With the argument "described", each also gets a description of its own to be rendered.
local PLAIN = '{"subject": "Fit bell %s"}'
local DESCRIBED = '{"subject": "Fit bell %s", "description": {"raw": "On the **left** of handlebar %s."}}'
local template
local run, count, unread = os.time(), 0, {}

function init(arguments)
  template = arguments[1] == "described" and DESCRIBED or PLAIN
end

function request()
  local id = table.remove(unread)
  if id then
    return wrk.format("GET", "/api/v3/work_packages/" .. id)
  end
  count = count + 1
  local name = run .. "-" .. count
  local headers = {["Authorization"] = wrk.headers["Authorization"], ["Content-Type"] = "application/json"}
  return wrk.format("POST", "/api/v3/projects/courier/work_packages", headers, template:format(name, name))
end

function response(status, headers, body)
  if status == 201 then
    table.insert(unread, body:match('^{"_type":"WorkPackage","id":(%d+)') or error("the answer has no id"))
  end
end
