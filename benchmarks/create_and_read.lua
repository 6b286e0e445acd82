-- Creates work packages, each with a text of its own, and reads each of them once.
local BODY = '{"subject": "Fit bell %s", "description": {"raw": "On the **left** of handlebar %s."}}'
local run, count, unread = os.time(), 0, {}

function request()
  local id = table.remove(unread)
  if id then
    return wrk.format("GET", "/api/v3/work_packages/" .. id)
  end
  count = count + 1
  local name = run .. "-" .. count
  local headers = {["Authorization"] = wrk.headers["Authorization"], ["Content-Type"] = "application/json"}
  return wrk.format("POST", "/api/v3/projects/courier/work_packages", headers, BODY:format(name, name))
end

function response(status, headers, body)
  if status == 201 then
    table.insert(unread, body:match('^{"_type":"WorkPackage","id":(%d+)') or error("the answer has no id"))
  end
end
