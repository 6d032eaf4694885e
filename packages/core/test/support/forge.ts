import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from './wire.ts'

/** The reading half of a made-up code host's API, as an operationId and a path a line. */
const ROUTES = `
getCurrentUser /me
listMyNotifications /me/notifications
getNotificationThread /me/notifications/{thread_id}
listVerifiedEmails /me/emails
listSigningKeys /me/signing-keys
getSigningKey /me/signing-keys/{fingerprint}
listActiveSessions /me/sessions
listStarredProjects /me/starred
getPublicProfile /users/{username}
listFollowers /users/{username}/followers
getContributionCalendar /users/{username}/contributions/{year}
listUserSnippets /users/{username}/snippets
getSnippet /snippets/{snippet_id}
listSnippetRevisions /snippets/{snippet_id}/revisions
listWorkspaces /workspaces
getWorkspace /workspaces/{workspace}
listWorkspaceMembers /workspaces/{workspace}/members
getMembership /workspaces/{workspace}/members/{username}
listPendingInvitations /workspaces/{workspace}/invitations
listTeams /workspaces/{workspace}/teams
getTeamBySlug /workspaces/{workspace}/teams/{team_slug}
listTeamDiscussions /workspaces/{workspace}/teams/{team_slug}/discussions
listCustomRoles /workspaces/{workspace}/roles
getRolePermissions /workspaces/{workspace}/roles/{role_id}/permissions
searchAuditLog /workspaces/{workspace}/audit-log
getSingleSignOnSettings /workspaces/{workspace}/settings/sso
listAllowedIpRanges /workspaces/{workspace}/settings/ip-allowlist
getSubscription /workspaces/{workspace}/billing/subscription
listInvoices /workspaces/{workspace}/billing/invoices
getInvoice /workspaces/{workspace}/billing/invoices/{invoice_number}
listPaymentMethods /workspaces/{workspace}/billing/payment-methods
getStorageUsage /workspaces/{workspace}/billing/usage/storage
listHostedRunners /workspaces/{workspace}/runners
getRunnerHealth /workspaces/{workspace}/runners/{runner_id}/health
listRunnerPools /workspaces/{workspace}/runner-pools
listProjects /projects
getProject /projects/{project_id}
listCollaborators /projects/{project_id}/collaborators
listForks /projects/{project_id}/forks
getLanguageBreakdown /projects/{project_id}/languages
getReadme /projects/{project_id}/readme
listBranches /projects/{project_id}/branches
getBranchProtection /projects/{project_id}/branches/{branch}/protection
listTags /projects/{project_id}/tags
listCommits /projects/{project_id}/commits
getCommit /projects/{project_id}/commits/{sha}
listCommitStatuses /projects/{project_id}/commits/{sha}/statuses
compareRevisions /projects/{project_id}/compare/{base}/{head}
getDirectoryTree /projects/{project_id}/trees/{tree_sha}
getFileBlame /projects/{project_id}/files/{file_path}/blame
listIssues /projects/{project_id}/issues
getIssue /projects/{project_id}/issues/{issue_number}
listIssueComments /projects/{project_id}/issues/{issue_number}/comments
listIssueTimeline /projects/{project_id}/issues/{issue_number}/timeline
listBlockingIssues /projects/{project_id}/issues/{issue_number}/blocked-by
listLabels /projects/{project_id}/labels
listMilestones /projects/{project_id}/milestones
getMilestoneBurndown /projects/{project_id}/milestones/{milestone_id}/burndown
listBoardColumns /boards/{board_id}/columns
getBoardCard /boards/{board_id}/cards/{card_id}
listMergeRequests /projects/{project_id}/merge-requests
getMergeRequest /projects/{project_id}/merge-requests/{number}
listChangedFiles /projects/{project_id}/merge-requests/{number}/files
listReviews /projects/{project_id}/merge-requests/{number}/reviews
getApprovalState /projects/{project_id}/merge-requests/{number}/approvals
getMergeQueue /projects/{project_id}/merge-queue
listPipelines /projects/{project_id}/pipelines
getPipelineRun /pipelines/{pipeline_id}/runs/{run_id}
listJobsForRun /pipelines/{pipeline_id}/runs/{run_id}/jobs
getTestReport /pipelines/{pipeline_id}/runs/{run_id}/test-report
listPipelineSchedules /pipelines/{pipeline_id}/schedules
listBuildArtifacts /jobs/{job_id}/artifacts
getCoverageSummary /jobs/{job_id}/coverage
listEnvironments /projects/{project_id}/environments
listEnvironmentSecrets /environments/{environment_id}/secrets
getEncryptionPublicKey /environments/{environment_id}/secrets/public-key
listDeployments /environments/{environment_id}/deployments
getRolloutProgress /deployments/{deployment_id}/rollout
listFeatureFlags /projects/{project_id}/feature-flags
listReleases /projects/{project_id}/releases
getLatestRelease /projects/{project_id}/releases/latest
getReleaseAsset /releases/{release_id}/assets/{asset_id}
listPackageVersions /packages/{ecosystem}/{package_name}/versions
getDownloadStatistics /packages/{ecosystem}/{package_name}/downloads
getContainerManifest /containers/{image}/manifests/{digest}
listVulnerabilityAlerts /projects/{project_id}/security/alerts
exportDependencyGraph /projects/{project_id}/security/sbom
getSecurityAdvisory /advisories/{advisory_id}
listWebhooks /projects/{project_id}/webhooks
listWebhookDeliveries /webhooks/{hook_id}/deliveries
getDeliveryAttempt /webhooks/{hook_id}/deliveries/{delivery_id}
getWikiPage /projects/{project_id}/wiki/{page_slug}
getTrafficReferrers /projects/{project_id}/insights/referrers
listInstalledIntegrations /integrations/installations
getImportStatus /imports/{import_id}
searchCode /search/code
searchTopics /search/topics
listLicenseTemplates /templates/licenses
getRateLimit /rate-limit
listOpenIncidents /status/incidents
`

const RECORD = { $ref: '#/components/schemas/Item' }
const PAGING = ['page', 'per_page'].map((name) => ({ name, in: 'query', schema: INTEGER }))

function operationOf(operationId: string, path: string) {
  const isList = /^(list|search)/.test(operationId)
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: STRING,
  }))
  return {
    operationId,
    parameters: isList ? [...inPath, ...PAGING] : inPath,
    responses: { 200: jsonOf(isList ? arrayOf(RECORD) : RECORD), 404: jsonOf(STRING) },
  }
}

const routes = ROUTES.trim()
  .split('\n')
  .map((line) => line.split(' ') as [operationId: string, path: string])

export const FORGE_OPERATIONS = routes.map(([operationId]) => operationId)

/** A hundred queries whose names and paths vary as a real API's do, and so compress no better. */
export const FORGE_SPEC = {
  servers: [{ url: 'https://api.forge.example/v1' }],
  security: [{ token: [] }],
  paths: Object.fromEntries(routes.map(([id, path]) => [path, { get: operationOf(id, path) }])),
  components: {
    securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    schemas: { Item: objectOf({ id: INTEGER, name: STRING }, ['id']) },
  },
}
